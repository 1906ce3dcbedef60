// What DPF is told of the plug-in. Projects find it by these names and numbers, so they never change.
#pragma once

#if ROSIN_EFFECT
#define DISTRHO_PLUGIN_NAME "RosinFX"
#define DISTRHO_PLUGIN_URI "urn:rosin:effect"
#define DISTRHO_PLUGIN_CLAP_ID "dev.rosin.effect"
#define DISTRHO_PLUGIN_CLAP_FEATURES "audio-effect", "multi-effects", "stereo"
#define DISTRHO_PLUGIN_VST3_CATEGORIES "Fx|Stereo"
#define DISTRHO_PLUGIN_IS_SYNTH 0
#define ROSIN_UNIQUE_ID d_cconst('R', 's', 'n', 'F')
#else
#define DISTRHO_PLUGIN_NAME "Rosin"
#define DISTRHO_PLUGIN_URI "urn:rosin:instrument"
#define DISTRHO_PLUGIN_CLAP_ID "dev.rosin.instrument"
#define DISTRHO_PLUGIN_CLAP_FEATURES "instrument", "synthesizer", "stereo"
#define DISTRHO_PLUGIN_VST3_CATEGORIES "Instrument|Synth|Stereo"
#define DISTRHO_PLUGIN_IS_SYNTH 1
#define ROSIN_UNIQUE_ID d_cconst('R', 's', 'n', 'I')
#endif

#define DISTRHO_PLUGIN_NUM_INPUTS 2
#define DISTRHO_PLUGIN_NUM_OUTPUTS 2
// It waits for another process.
#define DISTRHO_PLUGIN_IS_RT_SAFE 0
#define DISTRHO_PLUGIN_WANT_MIDI_INPUT 1
#define DISTRHO_PLUGIN_WANT_TIMEPOS 1
#define DISTRHO_PLUGIN_WANT_LATENCY 1
#define DISTRHO_PLUGIN_WANT_STATE 1
#define DISTRHO_PLUGIN_WANT_FULL_STATE 1
#define DISTRHO_PLUGIN_WANT_PARAMETER_VALUE_CHANGE_REQUEST 1

#define DISTRHO_PLUGIN_HAS_UI ROSIN_WINDOW
#define DISTRHO_PLUGIN_WANT_DIRECT_ACCESS ROSIN_WINDOW
#define DISTRHO_UI_USE_NANOVG ROSIN_WINDOW
#define DISTRHO_UI_DEFAULT_WIDTH 680
#define DISTRHO_UI_DEFAULT_HEIGHT 300
