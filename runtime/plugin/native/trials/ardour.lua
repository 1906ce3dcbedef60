-- Makes a session with Rosin, automates a macro, plays and saves: ardour-lua ardour.lua FOLDER VST3|LV2
local folder, format = arg[1], arg[2]
AudioEngine:set_backend("None (Dummy)", "", "")
assert(create_session(folder, "trial", 48000), "no session")

local track = Session:new_midi_track(ARDOUR.ChanCount(ARDOUR.DataType("midi"), 1),
  ARDOUR.ChanCount(ARDOUR.DataType("audio"), 2), false, ARDOUR.PluginInfo(), nil, nil, 1, "Rosin",
  ARDOUR.PresentationInfo.max_order, ARDOUR.TrackMode.Normal, true):front()

-- A bounce of the empty track is a region that notes can be put in: A4 on the second half of beats 1 and 3.
local region = track:bounce_range(0, 96000, ARDOUR.InterThreadInfo(), ARDOUR.LuaAPI.nil_proc(), false, "notes")
local model = region:to_midiregion():midi_source(0):model()
local notes = model:new_note_diff_command("notes")
for _, beat in ipairs { 0, 2 } do
  notes:add(ARDOUR.LuaAPI.new_noteptr(0, Temporal.Beats(beat, 960), Temporal.Beats(1, 0), 69, 100))
end
model:apply_command(Session, notes)
track:playlist():add_region(region, Temporal.timepos_t(0), 1, false, 0, 0, false)

local rosin = ARDOUR.LuaAPI.new_plugin(Session, "Rosin", ARDOUR.PluginType[format], "")
assert(not rosin:isnil(), "Rosin was not found")
assert(track:add_processor_by_index(rosin, -1, nil, true) == 0, "Rosin does not fit on the track")

local plugin = rosin:to_insert():plugin(0)
local macro
for number = 0, plugin:parameter_count() - 1 do
  local port, found = plugin:nth_parameter(number, false)
  if found[2] and plugin:parameter_label(port) == "Macro 1" then macro = number end
end
local lane, points = ARDOUR.LuaAPI.plugin_automation(rosin, assert(macro, "there is no Macro 1"))
for _, point in ipairs { { 0, 0.2 }, { 44000, 0.2 }, { 46000, 0.8 }, { 96000, 0.8 } } do
  points:add(Temporal.timepos_t(point[1]), point[2], false, false)
end
rosin:to_automatable():automation_control(Evoral.Parameter(ARDOUR.AutomationType.PluginAutomation, 0,
  (plugin:nth_parameter(macro, false))), false):set_automation_state(ARDOUR.AutoState.Play)

Session:request_roll(ARDOUR.TransportRequestSource.TRS_UI)
local loudest = -math.huge
for _ = 1, 1000 do
  sleep(0.01)
  loudest = math.max(loudest, track:peak_meter():meter_level(1, ARDOUR.MeterType.MeterPeak))
  if Session:transport_sample() > 48000 then break end
end
Session:request_stop(false, false, ARDOUR.TransportRequestSource.TRS_UI)
assert(loudest > -40, "it played nothing")
assert(Session:save_state("", false, false, false, false, false) == 0, "it was not saved")
close_session()
print("played at " .. loudest .. " dB, and saved")
