// patches/morphing-table.rosin: four cycles of 2,048 samples, interpolated in phase and in position, with no band limit.
import("stdfaust.lib");
size = 2048;
cycles = 4;
wave = sin(2 * ma.PI * (1 + int(ba.time / size)) * (ba.time % size) / size);
at(cycle, index) = rdtable(size * cycles, wave, cycle * size + (index & (size - 1)));
between(a, b, share) = a + (b - a) * share;
read(cycle, place) = between(at(cycle, int(place)), at(cycle, int(place) + 1), place - int(place));
voice(pitch, level) = between(read(first, place), read(first + 1, place), position - first) * level
with {
  place = os.phasor(size, pitch);
  position = level * (cycles - 1);
  first = min(int(position), cycles - 2);
};
process = voice(nentry("pitch", 440, 1, 24000, 1), button("key") : en.adsr(0.005, 0.3, 0.6, 0.2));
