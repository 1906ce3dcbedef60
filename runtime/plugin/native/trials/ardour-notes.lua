ardour { type = "dsp", name = "Trial notes", license = "Apache-2.0", author = "Rosin", description = "A4 on each second" }

function dsp_ioconfig()
  return { { midi_in = 1, midi_out = 1, audio_in = 0, audio_out = 0 } }
end

function dsp_options()
  return { time_info = true }
end

function dsp_run(_, _, frames)
  midiout[1] = nil
  for frame = 0, time.sampleTime_end > time.sampleTime and frames - 1 or -1 do
    local status = ({ [12000] = 0x90, [36000] = 0x80 })[(time.sampleTime + frame) % 48000]
    if status then
      midiout[#midiout + 1] = { time = frame + 1, data = { status, 69, 100 } }
    end
  end
end
