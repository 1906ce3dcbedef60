-- Reopens a session and bounces the first two seconds of its track: ardour-lua ardour-bounce.lua FOLDER
-- Ardour 7.3's exports are no use here. From Lua they corrupt its heap, and ardour-export deadlocks now and then.
AudioEngine:set_backend("None (Dummy)", "", "")
assert(load_session(arg[1], "trial"), "it does not open")

-- It goes on working out latencies after loading, and does not say when that is over.
sleep(2)
local track = Session:route_by_name("Rosin"):to_track()
assert(not track:bounce_range(0, 96000, ARDOUR.InterThreadInfo(), track:main_outs(), false, "bounce"):isnil())
Session:save_state("", false, false, false, false, false)
close_session()
print("bounced")
