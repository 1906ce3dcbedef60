// Tries the installed CLAP plug-ins as a host would: trials FOLDER FROZEN_STATE [PART_OF_A_NAME]. It works in the
// current folder, and needs a display.
#include <signal.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include <cmath>
#include <cstdio>
#include <future>
#include <memory>
#include <random>

#include "ClapHost.hpp"

namespace {

std::string instrument;
std::string effect;
std::string frozen;

// A plain sine, whose level is the first macro.
constexpr char kSine[] = R"({"name": "Sine", "modules": {"notes": {"type": "scheduler"},
    "tone": {"type": "oscillator", "set": {"wave": "sine"}}, "amp": {"type": "vca", "set": {"gain": 0.25}},
    "mix": {"type": "voice-mix"}, "out": {"type": "output", "set": {"safety": false}}},
  "cables": [{"from": "notes.frequency", "to": "tone.frequency"}, {"from": "tone.out", "to": "amp.in"},
    {"from": "amp.out", "to": "mix.in"}, {"from": "mix.left", "to": "out.left"}],
  "ports": {"level": {"to": "amp.gain", "min": 0, "max": 1}}})";

constexpr char kThrough[] = R"({"modules": {"in": {"type": "audio-in"},
    "out": {"type": "output", "set": {"safety": false}}}, "cables": [{"from": "in.left", "to": "out.left"}]})";

void usePatch(const std::string& text) {
    std::ofstream("trial.rosin") << text;
    setenv("ROSIN_PLUGIN_PATCH", "trial.rosin", 1);
}

float peak(const Sound& sound) {
    return std::fabs(*std::max_element(sound.begin(), sound.end(), [](float a, float b) { return a * a < b * b; }));
}

Sound noise(size_t frames) {
    std::minstd_rand random(1);
    Sound sound(frames);
    std::generate(sound.begin(), sound.end(), [&] { return int(random() % 2001 - 1000) / 2000.f; });
    return sound;
}

Sound playA(Hosted& hosted, uint32_t frame = 0) {
    hosted.midi(frame, 0x90, 69, 100);
    return hosted.process(Sound(12000));
}

void scanningStartsNoJava() {
    for (const std::string& file : {instrument, effect}) {
        Hosted scanned(file);
        expect(scanned.extension<clap_plugin_params_t>(CLAP_EXT_PARAMS)->count(scanned.plugin) == 16, "16 parameters");
        scanned.load(scanned.save());
        expect(std::distance(std::filesystem::directory_iterator("/proc/self/task"), {}) == 1, "no thread");
    }
    expect(serversOf().empty(), "no process");
}

void theProcessEndsWithItsHost() {
    pid_t host = fork();
    if (host == 0) {
        Hosted hosted(instrument);
        hosted.activate();
        _exit(serversOf().size() == 1 && peak(playA(hosted)) > 0.01 ? 0 : 1);
    }
    int status;
    waitpid(host, &status, 0);
    expect(status == 0, "the demo to sound");
    await([&] { return serversOf(host).empty(); }, "Rosin to end");
}

void theEffectPassesItsInputAtAnyBufferSize() {
    usePatch(kThrough);
    Hosted hosted(effect);
    hosted.activate();
    Sound in = noise(30000), out = in, right = in;
    uint32_t done = 0;
    for (uint32_t frames : {1, 63, 64, 7, 16384, 129, 4096, 4097, 5159}) {
        hosted.process(&out[done], &right[done], frames);
        done += frames;
    }
    expect(hosted.latency() == 64 && std::equal(out.begin() + 64, out.end(), in.begin()), "the input, 64 frames late");
}

void aNoteStartsAtItsFrame() {
    usePatch(kSine);
    auto onset = [](uint32_t frame) {
        Hosted hosted(instrument);
        hosted.activate();
        Sound sound = playA(hosted, frame);
        return std::find_if(sound.begin(), sound.end(), [](float each) { return each != 0; }) - sound.begin();
    };
    for (uint32_t frame : {1, 4095, 4096, 9001}) {
        expect(onset(frame) - onset(0) == frame, "a note to start at frame " + std::to_string(frame));
    }
}

void aNewRateKeepsThePitchAndTheMacros() {
    usePatch(kSine);
    Hosted hosted(instrument);
    hosted.activate();
    float quiet = peak(playA(hosted));
    expect(hosted.told[0] == 0.25, "the host to hear of the patch's macro");
    hosted.turn(0, 1);
    hosted.process(Sound(64));
    for (double rate : {44100, 96000}) {
        hosted.activate(rate);
        Sound sound = playA(hosted);
        int rises = 0;
        for (size_t i = 1; i < sound.size(); i++) {
            rises += sound[i - 1] < 0 && sound[i] >= 0;
        }
        expect(std::fabs(rises - 440 * sound.size() / rate) < 2, "440 Hz");
        expect(std::fabs(peak(sound) / quiet - 4) < 0.01, "four times the level");
    }
    hosted.activate(96000);
    hosted.process(Sound(9600));
    expect(peak(hosted.process(Sound(64))) == 0, "activating again to end the notes");
}

void sixteenShareOnePrivateProcess() {
    setenv("ROSIN_PLUGIN_PATCH", "supersaw", 1);
    std::vector<std::future<Sound>> sounds;
    std::vector<std::unique_ptr<Hosted>> all;
    for (int i = 0; i < 16; i++) {
        all.push_back(std::make_unique<Hosted>(i % 2 == 0 ? instrument : effect));
    }
    for (auto& hosted : all) {
        sounds.push_back(std::async(std::launch::async, [&] { return hosted->activate(), playA(*hosted); }));
    }
    Sound first = sounds[0].get();
    expect(peak(first) > 0.01, "sound");
    expect(std::all_of(sounds.begin() + 1, sounds.end(), [&](auto& each) { return each.get() == first; }), "16 alike");
    expect(serversOf().size() == 1, "one process");

    std::string line = contents("/proc/" + std::to_string(serversOf()[0]) + "/cmdline");
    struct stat folder;
    expect(stat(line.c_str() + line.find("plugin-server") + sizeof "plugin-server", &folder) == 0 &&
               (folder.st_mode & 0777) == 0700,
           "a private folder");
}

void outlives(int signal) {
    usePatch(kSine);
    Hosted hosted(instrument), other(effect);
    hosted.activate();
    other.activate();
    hosted.turn(0, 0.75);
    hosted.process(Sound(4800));
    float before = peak(playA(hosted));
    std::string state = hosted.save();
    std::filesystem::remove("trial.rosin");

    pid_t lost = serversOf().at(0);
    kill(lost, signal);
    await(
        [&] {
            return signal == SIGKILL
                       ? serversOf() != std::vector{lost}
                       : contents("/proc/" + std::to_string(lost) + "/stat").find(") T") != std::string::npos;
        },
        "the signal to arrive");
    expect(peak(hosted.process(noise(128))) == 0 && peak(other.process(noise(128))) == 0, "silence");
    expect(hosted.save() == state, "the last state");
    float after = 0;
    await([&] { return (after = peak(playA(hosted))) > 0; }, "the sound to come back");
    expect(std::fabs(after / before - 1) < 0.01, "the same sound");
    expect(serversOf().size() == 1 && serversOf()[0] != lost, "one new process");
}

void aStateCarriesItsSample() {
    Sound sample = noise(1'500'000);
    uint32_t bytes = sizeof(float) * sample.size();
    uint32_t header[] = {0x46464952, bytes + 36, 0x45564157, 0x20746d66, 16,   0x00010003,
                         48000,      192000,     0x00200004, 0x61746164, bytes};
    std::ofstream("trial.wav", std::ios::binary)
        .write(reinterpret_cast<char*>(header), sizeof header)
        .write(reinterpret_cast<char*>(sample.data()), bytes);
    usePatch(
        R"({"modules": {"notes": {"type": "scheduler"}, "tone": {"type": "loop-crossfader", "set": {"file": "trial.wav"}},
        "mix": {"type": "voice-mix"}, "out": {"type": "output"}}, "cables": [{"from": "notes.frequency", "to": "tone.frequency"},
        {"from": "tone.out", "to": "mix.in"}, {"from": "mix.left", "to": "out.left"}]})");
    Hosted first(instrument), second(instrument);
    first.activate();
    Sound before = playA(first);
    std::string state = first.save();
    std::filesystem::remove("trial.wav");
    usePatch(kThrough);
    second.activate();
    second.load(state);
    expect(peak(before) > 0.01 && playA(second) == before, "the same sound with the files gone");
    expect(second.save() == state, "the same state");
}

void aStateThatCannotBePlayedIsKept() {
    usePatch(kSine);
    Hosted first(instrument);
    first.activate();
    std::string good = first.save();
    for (auto [from, to] : {std::pair("rosin 1 ", "rosin 2 "), std::pair(" UEsDB", " UEsDB!AAAA")}) {
        std::string state = good;
        state.replace(state.find(from), std::strlen(from), to);
        Hosted hosted(instrument);
        hosted.load(state);
        hosted.activate();
        expect(peak(playA(hosted)) == 0, "silence");
        expect(hosted.save() == state, "the state as it came");
    }
}

// A host saved that file with format 1, with Macro 1 held at three quarters. It must open and sound for ever.
void theFirstFormatOpens() {
    usePatch(kThrough);
    Hosted hosted(instrument);
    hosted.load(contents(frozen));
    hosted.activate();
    float held = peak(playA(hosted));
    hosted.turn(0, 1);
    hosted.activate();
    hosted.process(Sound(4800));
    expect(std::fabs(held / peak(playA(hosted)) - 0.75) < 0.01, "its sound, at its macro's level");
}

// It is used as a musician would, with the mouse and the keys.
void theWindowAndTheEditorReachTheHost() {
    usePatch(kSine);
    Hosted hosted(instrument);
    hosted.activate();
    auto gui = hosted.extension<clap_plugin_gui_t>(CLAP_EXT_GUI);
    expect(gui != nullptr && gui->create(hosted.plugin, CLAP_WINDOW_API_X11, true), "a window");
    gui->suggest_title(hosted.plugin, "Trial window");
    gui->show(hosted.plugin);
    auto pumpUntil = [&](const std::function<bool()>& holds, const std::string& what) {
        await(
            [&] {
                hosted.extension<clap_plugin_timer_support_t>(CLAP_EXT_TIMER_SUPPORT)->on_timer(hosted.plugin, 1);
                hosted.process(Sound(512));
                return holds();
            },
            what);
    };
    auto use = [&](const std::string& title, const std::string& actions) {
        auto done = std::async(std::launch::async, [&] {
            return std::system(
                ("timeout 50 xdotool search --sync --onlyvisible --name '" + title + "' " + actions).c_str());
        });
        pumpUntil([&] { return done.wait_for(std::chrono::seconds(0)) == std::future_status::ready; }, actions);
        expect(done.get() == 0, "a window named " + title);
    };
    pumpUntil([&] { return hosted.told[0] == 0.25; }, "the patch's macro");
    use("Trial window", "sleep 0.5 mousemove --window %1 340 150 mousedown 1 mousemove --window %1 340 100 mouseup 1");
    pumpUntil([&] { return hosted.told[0] == 0.5; }, "the window's knob");

    use("Trial window", "mousemove --window %1 610 25 click 1");
    expect(!hosted.dirty, "no change yet");
    use("^Sine - Rosin plug-in", "sleep 2 mousemove --window %1 974 103 click --repeat 5 4");
    pumpUntil([&] { return hosted.told[0] > 0.5 && hosted.dirty; }, "the editor's knob");
    use("^Sine - Rosin plug-in", "mousemove --window %1 640 560 click 1 sleep 1 && xdotool key ctrl+q sleep 2");
    double share = hosted.told[0];
    Hosted reopened(instrument);
    reopened.load(hosted.save());
    reopened.activate();
    float edited = peak(playA(reopened));
    reopened.turn(0, 1);
    reopened.process(Sound(4800));
    expect(std::fabs(edited / peak(reopened.process(Sound(4800))) - share) < 0.01, "the edit to be saved");

    use("Trial window", "mousemove --window %1 300 25 click 1 sleep 1 mousemove --window %1 40 81 click 1");
    pumpUntil([&] { return hosted.told[3] >= 0; }, "the macros of the patch that was picked");
    expect(!std::filesystem::is_empty(std::string(getenv("ROSIN_HOME")) + "/plugin/kept"), "the edit to be kept");
    gui->destroy(hosted.plugin);
}

}  // namespace

int main(int count, char** words) {
    instrument = std::string(words[1]) + "/Rosin.clap";
    effect = std::string(words[1]) + "/RosinFX.clap";
    frozen = words[2];
    const std::pair<std::string, std::function<void()>> trials[] = {
        {"scanning starts no Java", scanningStartsNoJava},
        {"the process ends with its host", theProcessEndsWithItsHost},
        {"the effect passes its input at any buffer size", theEffectPassesItsInputAtAnyBufferSize},
        {"a note starts at its frame", aNoteStartsAtItsFrame},
        {"a new rate keeps the pitch and the macros", aNewRateKeepsThePitchAndTheMacros},
        {"sixteen instances share one private process", sixteenShareOnePrivateProcess},
        {"a state carries its sample", aStateCarriesItsSample},
        {"a state that cannot be played is kept", aStateThatCannotBePlayedIsKept},
        {"the first format opens", theFirstFormatOpens},
        {"the host outlives a kill", [] { outlives(SIGKILL); }},
        {"the host outlives a hang", [] { outlives(SIGSTOP); }},
        {"the window and the editor reach the host", theWindowAndTheEditorReachTheHost}};
    int failures = 0;
    for (const auto& [name, trial] : trials) {
        if (count > 3 && name.find(words[3]) == name.npos) {
            continue;
        }
        std::string outcome;
        Clock::time_point began = Clock::now();
        try {
            trial();
        } catch (const std::exception& failure) {
            outcome = std::string(": FAILED, ") + failure.what();
            failures++;
        }
        std::printf("%5.1f s  %s%s\n", std::chrono::duration<double>(Clock::now() - began).count(), name.c_str(),
                    outcome.c_str());
        std::fflush(stdout);
    }
    return failures == 0 ? 0 : 1;
}
