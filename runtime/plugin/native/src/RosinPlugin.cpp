#include "RosinPlugin.hpp"

#include <algorithm>

#include "DistrhoPluginUtils.hpp"

START_NAMESPACE_DISTRHO

namespace {

constexpr char kStateKey[] = "state";

bool isLv2() {
    return std::strcmp(getPluginFormatName(), "LV2") == 0;
}

}  // namespace

RosinPlugin::RosinPlugin() : Plugin(rosin::kMacros, 0, 1), link(ROSIN_EFFECT, isLv2()), lv2(isLv2()) {}

void RosinPlugin::initAudioPort(bool input, uint32_t index, AudioPort& port) {
    port.groupId = kPortGroupStereo;
    Plugin::initAudioPort(input, index, port);
}

void RosinPlugin::initParameter(uint32_t index, Parameter& parameter) {
    parameter.hints = kParameterIsAutomatable;
    parameter.name = "Macro " + String(index + 1);
    parameter.symbol = "macro_" + String(index + 1);
    parameter.ranges = ParameterRanges(rosin::Macros::kDefault, 0, 1);
}

void RosinPlugin::initState(uint32_t, State& state) {
    state.key = kStateKey;
    state.label = "State";
    state.hints = kStateIsOnlyForDSP;
}

String RosinPlugin::getState(const char*) const {
    return String(const_cast<rosin::Link&>(link).saveState().c_str());
}

void RosinPlugin::setState(const char*, const char* value) {
    link.loadState(value);
    link.awaitReady();
    setLatency(link.audio.latency());
}

void RosinPlugin::activate() {
    link.start(std::lround(getSampleRate()));
    link.awaitReady();
    setLatency(link.audio.latency());
}

void RosinPlugin::run(const float** inputs, float** outputs, uint32_t frames, const MidiEvent* events, uint32_t count) {
    uint32_t next = 0;
    for (uint32_t done = 0; done < frames; done += rosin::kMostFrames) {
        uint32_t length = std::min(rosin::kMostFrames, frames - done);
        const float* const in[] = {inputs[0] + done, inputs[1] + done};
        float* const out[] = {outputs[0] + done, outputs[1] + done};
        rosin::AudioRequest* request = link.audio.begin(length);
        for (; next < count && std::min(events[next].frame, frames - 1) < done + length; next++) {
            const MidiEvent& event = events[next];
            if (request != nullptr) {
                link.audio.addEvent(std::clamp(event.frame, done, frames - 1) - done,
                                    event.size > MidiEvent::kDataSize ? event.dataExt : event.data, event.size);
            }
        }
        if (request != nullptr) {
            link.macros.takeMoved(*request);
            describeTransport(*request, done);
        }
        if (request == nullptr || !link.audio.exchange(in, out)) {
            std::fill_n(out[0], length, 0.f);
            std::fill_n(out[1], length, 0.f);
        }
    }
    setLatency(link.audio.latency());
    tellHost();
}

void RosinPlugin::describeTransport(rosin::AudioRequest& request, uint32_t offset) const {
    const TimePosition& now = getTimePosition();
    request.flags |= now.playing ? rosin::AudioRequest::kPlaying : 0;
    request.tempo = now.quartersPerMinute;
    request.beat = now.quarters + (now.playing ? offset * now.quartersPerMinute / (60 * getSampleRate()) : 0);
}

void RosinPlugin::tellHost() {
    for (uint32_t macro = 0; macro < rosin::kMacros && windows == 0 && !lv2; macro++) {
        float share = link.macros.value(macro);
        if (link.macros.isDue(macro) && requestParameterValueChange(macro, share)) {
            link.macros.noteTold(macro, share);
        }
    }
    // Only under CLAP can a plug-in say, from here, that the project has changed.
    if (link.edited.exchange(false) && std::strcmp(getPluginFormatName(), "CLAP") == 0) {
        updateStateValue(kStateKey, "");
    }
}

Plugin* createPlugin() {
    return new RosinPlugin();
}

END_NAMESPACE_DISTRHO
