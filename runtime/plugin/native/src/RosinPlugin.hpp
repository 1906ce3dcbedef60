#pragma once

#include <atomic>

#include "DistrhoPlugin.hpp"
#include "Link.hpp"

START_NAMESPACE_DISTRHO

// The instrument or the effect, in any format. It passes all on to Rosin, and knows nothing of patches.
class RosinPlugin : public Plugin {
public:
    RosinPlugin();

    rosin::Link link;

    // While a window is open, that tells the host of turned macros, as gestures that it can record.
    std::atomic<int> windows{0};

protected:
    const char* getLabel() const override { return DISTRHO_PLUGIN_NAME; }
    const char* getDescription() const override { return "Plays a patch of Rosin, the modular synthesizer."; }
    const char* getMaker() const override { return "Rosin"; }
    const char* getLicense() const override { return "https://spdx.org/licenses/Apache-2.0"; }
    uint32_t getVersion() const override { return d_version(0, 2, 0); }
    int64_t getUniqueId() const override { return ROSIN_UNIQUE_ID; }

    void initAudioPort(bool input, uint32_t index, AudioPort& port) override;
    void initParameter(uint32_t index, Parameter& parameter) override;
    void initState(uint32_t index, State& state) override;

    float getParameterValue(uint32_t index) const override { return link.macros.value(index); }
    void setParameterValue(uint32_t index, float value) override { link.macros.setByHost(index, value); }
    String getState(const char* key) const override;
    void setState(const char* key, const char* value) override;

    void activate() override;
    void deactivate() override { link.audio.restart(); }
    void run(const float** inputs, float** outputs, uint32_t frames, const MidiEvent* events, uint32_t count) override;

private:
    void describeTransport(rosin::AudioRequest& request, uint32_t offset) const;
    void tellHost();

    const bool lv2;
};

END_NAMESPACE_DISTRHO
