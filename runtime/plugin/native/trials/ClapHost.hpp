// A small CLAP host, for the trials and the benchmark.
#pragma once

#include <dlfcn.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <functional>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

#include "clap/entry.h"
#include "clap/ext/gui.h"
#include "clap/ext/latency.h"
#include "clap/ext/params.h"
#include "clap/ext/state.h"
#include "clap/ext/timer-support.h"
#include "clap/plugin-factory.h"

using Clock = std::chrono::steady_clock;
using Sound = std::vector<float>;

inline void expect(bool holds, const std::string& what) {
    if (!holds) {
        throw std::runtime_error("expected " + what);
    }
}

inline void await(const std::function<bool()>& holds, const std::string& what) {
    for (auto deadline = Clock::now() + std::chrono::seconds(60); !holds();) {
        expect(Clock::now() < deadline, what);
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
}

inline std::string contents(const std::string& file) {
    std::ifstream in(file, std::ios::binary);
    std::string text;
    for (char piece[4096]; in.read(piece, sizeof piece) || in.gcount() > 0;) {
        text.append(piece, in.gcount());
    }
    return text;
}

// The Rosin processes that were started for a host.
inline std::vector<pid_t> serversOf(pid_t host = getpid()) {
    std::vector<pid_t> found;
    std::string ending = '\0' + std::to_string(host) + '\0';
    for (const auto& entry : std::filesystem::directory_iterator("/proc")) {
        std::string line = contents(entry.path() / "cmdline");
        if (std::isdigit(entry.path().filename().c_str()[0]) && line.find("plugin-server") != line.npos &&
            line.rfind(ending) == line.size() - ending.size()) {
            found.push_back(std::stoi(entry.path().filename()));
        }
    }
    return found;
}

// One instance of a plug-in, with a host of its own.
class Hosted {
public:
    static constexpr uint32_t kLargest = 16384;

    explicit Hosted(const std::string& file) {
        void* library = dlopen(file.c_str(), RTLD_NOW);
        expect(library != nullptr, file + " to load");
        auto entry = static_cast<const clap_plugin_entry_t*>(dlsym(library, "clap_entry"));
        entry->init(file.c_str());
        auto factory = static_cast<const clap_plugin_factory_t*>(entry->get_factory(CLAP_PLUGIN_FACTORY_ID));
        plugin = factory->create_plugin(factory, &host, factory->get_plugin_descriptor(factory, 0)->id);
        expect(plugin->init(plugin), "an instance");
    }

    Hosted(const Hosted&) = delete;

    ~Hosted() {
        deactivate();
        plugin->destroy(plugin);
    }

    template <class Extension>
    const Extension* extension(const char* name) const {
        return static_cast<const Extension*>(plugin->get_extension(plugin, name));
    }

    void activate(double rate = 48000) {
        deactivate();
        active = plugin->activate(plugin, rate, 1, kLargest);
    }

    uint32_t latency() const { return extension<clap_plugin_latency_t>(CLAP_EXT_LATENCY)->get(plugin); }

    void midi(uint32_t frame, uint8_t status, uint8_t first, uint8_t second) {
        events.emplace_back().midi = {
            {sizeof(clap_event_midi_t), frame, 0, CLAP_EVENT_MIDI, 0}, 0, {status, first, second}};
    }

    void turn(uint32_t macro, double share) {
        events.emplace_back().value = {
            {sizeof(clap_event_param_value_t), 0, 0, CLAP_EVENT_PARAM_VALUE, 0}, macro, nullptr, -1, -1, -1, -1, share};
    }

    // Processes both sides in place, with the events that were given since the last call.
    void process(float* left, float* right, uint32_t frames) {
        float* sides[] = {left, right};
        clap_audio_buffer_t buffer = {sides, nullptr, 2, 0, 0};
        clap_input_events_t in = {&events,
                                  [](const clap_input_events_t* list) -> uint32_t { return of<Events>(list).size(); },
                                  [](const clap_input_events_t* list, uint32_t i) -> const clap_event_header_t* {
                                      return &of<Events>(list)[i].header;
                                  }};
        clap_output_events_t out = {&told, [](const clap_output_events_t* list, const clap_event_header_t* event) {
                                        if (event->type == CLAP_EVENT_PARAM_VALUE) {
                                            auto change = reinterpret_cast<const clap_event_param_value_t*>(event);
                                            of<std::vector<double>>(list)[change->param_id] = change->value;
                                        }
                                        return true;
                                    }};
        clap_process_t call = {-1, frames, nullptr, &buffer, &buffer, 1, 1, &in, &out};
        expect(plugin->process(plugin, &call) != CLAP_PROCESS_ERROR, "a buffer");
        events.clear();
        if (wantsCallback.exchange(false)) {
            plugin->on_main_thread(plugin);
        }
    }

    // The left of the output, for an input that is the same on both sides.
    Sound process(Sound left) {
        Sound right = left;
        process(left.data(), right.data(), left.size());
        return left;
    }

    // Both streams move less than they are asked to, as a host's may.
    std::string save() {
        std::string state;
        clap_ostream_t out = {&state, [](const clap_ostream_t* stream, const void* bytes, uint64_t count) -> int64_t {
                                  count = std::min<uint64_t>(count, 1000);
                                  of<std::string>(stream).append(static_cast<const char*>(bytes), count);
                                  return count;
                              }};
        expect(extension<clap_plugin_state_t>(CLAP_EXT_STATE)->save(plugin, &out), "a state");
        return state;
    }

    void load(std::string_view state) {
        clap_istream_t in = {&state, [](const clap_istream_t* stream, void* bytes, uint64_t count) -> int64_t {
                                 auto& rest = of<std::string_view>(stream);
                                 count = rest.copy(static_cast<char*>(bytes),
                                                   std::min<uint64_t>(count, 7 + rest.size() % 400));
                                 rest.remove_prefix(count);
                                 return count;
                             }};
        expect(extension<clap_plugin_state_t>(CLAP_EXT_STATE)->load(plugin, &in), "the state to load");
    }

    const clap_plugin_t* plugin;

    // The last value that the plug-in has given each parameter, or -1.
    std::vector<double> told = std::vector<double>(16, -1);
    bool dirty = false;

private:
    union Event {
        clap_event_header_t header;
        clap_event_midi_t midi;
        clap_event_param_value_t value;
    };
    using Events = std::vector<Event>;

    template <class Context, class Holder>
    static Context& of(const Holder* holder) {
        return *static_cast<Context*>(holder->ctx);
    }

    static Hosted& self(const clap_host_t* host) { return *static_cast<Hosted*>(host->host_data); }

    static const void* offer(const clap_host_t*, const char* name) {
        static const clap_host_state_t state = {[](const clap_host_t* host) { self(host).dirty = true; }};
        static const clap_host_gui_t gui = {[](const clap_host_t*) {},
                                            [](const clap_host_t*, uint32_t, uint32_t) { return true; },
                                            [](const clap_host_t*) { return true; },
                                            [](const clap_host_t*) { return true; }, [](const clap_host_t*, bool) {}};
        static const clap_host_timer_support_t timer = {[](const clap_host_t*, uint32_t, clap_id* id) {
                                                            *id = 1;
                                                            return true;
                                                        },
                                                        [](const clap_host_t*, clap_id) { return true; }};
        const std::pair<const char*, const void*> all[] = {
            {CLAP_EXT_STATE, &state}, {CLAP_EXT_GUI, &gui}, {CLAP_EXT_TIMER_SUPPORT, &timer}};
        auto found = std::find_if(all, std::end(all), [&](auto each) { return std::strcmp(each.first, name) == 0; });
        return found == std::end(all) ? nullptr : found->second;
    }

    void deactivate() {
        if (active) {
            plugin->deactivate(plugin);
        }
        active = false;
    }

    clap_host_t host = {CLAP_VERSION,
                        this,
                        "Rosin's trials",
                        "",
                        "",
                        "1",
                        offer,
                        [](const clap_host_t*) {},
                        [](const clap_host_t*) {},
                        [](const clap_host_t* host) { self(host).wantsCallback = true; }};
    Events events;
    std::atomic<bool> wantsCallback{false};
    bool active = false;
};
