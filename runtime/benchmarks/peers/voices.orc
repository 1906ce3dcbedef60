; The benchmark's voices in Csound's own opcodes. p4 is the pitch.
sr = 48000
ksmps = 64
nchnls = 1
0dbfs = 1

instr 1 ; patches/swept-saw.rosin
  aLevel madsr 0.005, 0.3, 0.6, 0.2
  aSaw vco2 1, p4
  aTone zdf_2pole aSaw, 3000 * aLevel + 400, 1
  out aTone * aLevel
endin

instr 2 ; patches/bowed-string.rosin
  aLevel madsr 0.05, 0.1, 1, 0.2
  aString wgbow 1, p4, 3, 0.13, 0, 0
  out aString * aLevel
endin

instr 3 ; The first one's oscillator alone, for its aliasing.
  out vco2(0.5, p4)
endin

instr 4 ; Noise through two responses of p4 samples each, in partitions of p5, which is also the latency.
  iLeft ftgen 0, 0, -p4, 21, 3
  iRight ftgen 0, 0, -p4, 21, 3
  aNoise rand 0.1
  aLeft ftconv aNoise, iLeft, p5
  aRight ftconv aNoise, iRight, p5
  out aLeft + aRight
endin
