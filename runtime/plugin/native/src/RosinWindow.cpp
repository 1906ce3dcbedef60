// The plug-in's own window: the patch's name, a list to pick another from, its macros, and a button for the editor.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <functional>
#include <sstream>

#include "DistrhoUI.hpp"
#include "RosinPlugin.hpp"

extern "C" const unsigned char rosinFont[], rosinFontEnd[];

START_NAMESPACE_DISTRHO

namespace {

using DGL_NAMESPACE::Color;
using rosin::Kind;
using rosin::kMacros;
using rosin::Message;
using Box = DGL_NAMESPACE::Rectangle<float>;
using Clock = std::chrono::steady_clock;

constexpr float kWidth = DISTRHO_UI_DEFAULT_WIDTH;
constexpr float kHeight = DISTRHO_UI_DEFAULT_HEIGHT;
constexpr float kMargin = 12;
constexpr float kHeader = 50;
constexpr float kFooter = 44;
constexpr int kKnobColumns = 8;
constexpr int kListColumns = 4;
constexpr int kListRows = 10;

// A knob goes through its range in so many pixels of dragging, or steps of the wheel.
constexpr float kDragPixels = 200;
constexpr float kWheelSteps = 40;

// Turns that come from the editor are one gesture until they pause for this long.
constexpr auto kGesturePause = std::chrono::milliseconds(400);

const Color kBackground(30, 32, 37), kRaised(54, 58, 66), kText(226, 228, 232), kDim(146, 152, 163);
const Color kAccent(240, 170, 70), kWarning(255, 135, 120);

std::vector<std::string> split(const std::string& text, char separator, size_t least = 0) {
    std::vector<std::string> parts;
    std::istringstream stream(text);
    for (std::string part; std::getline(stream, part, separator);) {
        parts.push_back(part);
    }
    parts.resize(std::max(parts.size(), least));
    return parts;
}

class RosinWindow : public UI {
public:
    RosinWindow()
        : UI(kWidth, kHeight),
          plugin(*static_cast<RosinPlugin*>(static_cast<Plugin*>(getPluginInstancePointer()))),
          link(plugin.link) {
        createFontFromMemory("plain", rosinFont, rosinFontEnd - rosinFont, false);
        setSize(kWidth * getScaleFactor(), kHeight * getScaleFactor());
        plugin.windows++;
        link.start(std::lround(plugin.getSampleRate()));
    }

    ~RosinWindow() override { plugin.windows--; }

protected:
    void parameterChanged(uint32_t, float) override { repaint(); }
    void stateChanged(const char*, const char*) override {}

    void uiIdle() override {
        for (uint32_t macro = 0; macro < kMacros; macro++) {
            if (link.macros.isDue(macro)) {
                float share = link.macros.value(macro);
                link.macros.noteTold(macro, share);
                send(macro, share);
            } else if (inGesture[macro] && dragged != int(macro) && Clock::now() - turnedAt[macro] > kGesturePause) {
                inGesture[macro] = false;
                editParameter(macro, false);
            }
        }
        if (rosin::Link::Display now = link.display(); !(now == shown)) {
            shown = now;
            repaint();
        }
    }

    void onNanoDisplay() override {
        std::vector<std::string> panel = split(shown.panel, '\n', 2);
        buttons.clear();
        scale(zoom(), zoom());
        fontFace("plain");
        fillBox(Box(0, 0, kWidth, kHeight), kBackground, 0);
        button(Box(kMargin, 10, 32, 30), "‹", [this] { post(Kind::Step, -1); });
        button(Box(kMargin + 36, 10, 32, 30), "›", [this] { post(Kind::Step, 1); });
        button(Box(kMargin + 72, 10, 456, 30), (panel[0].empty() ? "Rosin" : panel[0]) + "  ▾", [this] {
            listing = !listing;
            post(Kind::List, 0);
        });
        button(Box(kWidth - kMargin - 120, 10, 120, 30), "Open Editor", [this] { post(Kind::Edit, 0); });
        if (listing) {
            drawList();
            return;
        }
        knobs = std::min<size_t>(panel.size() - 2, kMacros);
        for (int macro = 0; macro < knobs; macro++) {
            drawKnob(macro, split(panel[2 + macro], '\t', 2));
        }
        if (knobs == 0 && shown.trouble.empty()) {
            label(Box(0, kHeader, kWidth, kHeight - kHeader - kFooter),
                  "This patch has no macros. Make some in the editor.", 14, kDim);
        }
        std::string notice = shown.trouble.empty() ? panel[1] : shown.trouble;
        if (!notice.empty()) {
            fontSize(12);
            fillColor(kWarning);
            textAlign(ALIGN_LEFT | ALIGN_TOP);
            textBox(kMargin, kHeight - kFooter + 2, kWidth - 2 * kMargin, notice.c_str(), nullptr);
        }
    }

    bool onMouse(const MouseEvent& event) override {
        if (event.button != 1) {
            return false;
        }
        dragged = event.press ? knobAt(event.pos) : -1;
        if (dragged >= 0) {
            dragY = event.pos.getY();
            dragShare = link.macros.value(dragged);
        }
        for (const auto& [box, action] : buttons) {
            if (event.press && contains(box, event.pos)) {
                action();
                repaint();
                break;
            }
        }
        return true;
    }

    bool onMotion(const MotionEvent& event) override {
        if (dragged >= 0) {
            float fineness = (event.mod & DGL_NAMESPACE::kModifierShift) != 0 ? 10 : 1;
            dragShare += (dragY - event.pos.getY()) / (zoom() * kDragPixels * fineness);
            dragShare = std::clamp(dragShare, 0.f, 1.f);
            dragY = event.pos.getY();
            turn(dragged, dragShare);
        }
        return dragged >= 0;
    }

    bool onScroll(const ScrollEvent& event) override {
        if (listing) {
            firstColumn -= (event.delta.getY() > 0) - (event.delta.getY() < 0);
            repaint();
        } else if (int macro = knobAt(event.pos); macro >= 0) {
            turn(macro, std::clamp<float>(link.macros.value(macro) + event.delta.getY() / kWheelSteps, 0, 1));
        }
        return true;
    }

private:
    float zoom() const { return getWidth() / kWidth; }

    bool contains(const Box& box, const DGL_NAMESPACE::Point<double>& point) const {
        return box.contains(point.getX() / zoom(), point.getY() / zoom());
    }

    Box knobBox(int macro) const {
        float width = (kWidth - 2 * kMargin) / kKnobColumns;
        float height = (kHeight - kHeader - kFooter) / 2;
        int inRow = std::min(knobs, kKnobColumns);
        return Box(kWidth / 2 + (macro % kKnobColumns - inRow / 2.f) * width,
                   kHeader + (knobs > kKnobColumns ? macro / kKnobColumns : 0.5f) * height, width, height);
    }

    int knobAt(const DGL_NAMESPACE::Point<double>& point) const {
        for (int macro = 0; macro < knobs && !listing; macro++) {
            if (contains(knobBox(macro), point)) {
                return macro;
            }
        }
        return -1;
    }

    void post(Kind kind, int32_t number) { link.post(Message{kind, ""}.add(number)); }

    void turn(uint32_t macro, float share) {
        link.macros.setByHost(macro, share);
        send(macro, share);
    }

    void send(uint32_t macro, float share) {
        if (!inGesture[macro]) {
            editParameter(macro, true);
        }
        inGesture[macro] = true;
        turnedAt[macro] = Clock::now();
        setParameterValue(macro, share);
        repaint();
    }

    void drawKnob(int macro, const std::vector<std::string>& nameAndValue) {
        constexpr float kStart = 0.75 * M_PI, kSweep = 1.5 * M_PI, kRadius = 22;
        Box box = knobBox(macro);
        float x = box.getX() + box.getWidth() / 2, y = box.getY() + 50;
        float angle = kStart + kSweep * link.macros.value(macro);
        lineCap(ROUND);
        strokeWidth(4);
        for (auto [end, color] : {std::pair(kStart + kSweep, kRaised), std::pair(angle, kAccent)}) {
            beginPath();
            arc(x, y, kRadius, kStart, end + 0.001f, CW);
            strokeColor(color);
            stroke();
        }
        beginPath();
        moveTo(x + 5 * std::cos(angle), y + 5 * std::sin(angle));
        lineTo(x + (kRadius - 7) * std::cos(angle), y + (kRadius - 7) * std::sin(angle));
        strokeWidth(2.5);
        strokeColor(kText);
        stroke();
        label(Box(box.getX(), box.getY() + 4, box.getWidth(), 16), nameAndValue[0], 13, kText);
        label(Box(box.getX(), box.getY() + 74, box.getWidth(), 14), nameAndValue[1], 12, kDim);
        label(Box(box.getX(), box.getY() + 88, box.getWidth(), 12), "Macro " + std::to_string(macro + 1), 10, kDim);
    }

    // The names run down the columns, each group under its heading.
    void drawList() {
        std::vector<std::pair<std::string, int>> cells;
        std::string group;
        int choice = 0;
        for (const std::string& line : split(shown.choices, '\n')) {
            std::vector<std::string> groupAndName = split(line, '\t', 2);
            if (groupAndName[0] != group) {
                group = groupAndName[0];
                cells.emplace_back(group, -1);
            }
            cells.emplace_back(groupAndName[1], choice++);
        }
        int columns = (cells.size() + kListRows - 1) / kListRows;
        firstColumn = std::clamp(firstColumn, 0, std::max(0, columns - kListColumns));
        float width = (kWidth - 2 * kMargin) / kListColumns, height = (kHeight - kHeader - kFooter) / kListRows;
        for (int place = 0; place < kListColumns * kListRows; place++) {
            if (size_t cell = firstColumn * kListRows + place; cell < cells.size()) {
                Box box(kMargin + place / kListRows * width, kHeader + place % kListRows * height, width, height);
                int picked = cells[cell].second;
                label(box, cells[cell].first, 13, picked < 0 ? kAccent : kText, ALIGN_LEFT);
                if (picked >= 0) {
                    buttons.emplace_back(box, [this, picked] { choose(Kind::Pick, picked); });
                }
            }
        }
        float y = kHeight - kFooter + 6;
        button(Box(kMargin, y, 140, 28), "Open a File…", [this] { choose(Kind::Edit, 1); });
        if (firstColumn > 0) {
            button(Box(kWidth - kMargin - 164, y, 80, 28), "‹ Back", [this] { firstColumn -= kListColumns; });
        }
        if (firstColumn + kListColumns < columns) {
            button(Box(kWidth - kMargin - 80, y, 80, 28), "More ›", [this] { firstColumn += kListColumns; });
        }
    }

    void choose(Kind kind, int32_t number) {
        listing = false;
        post(kind, number);
    }

    void button(const Box& box, const std::string& name, std::function<void()> action) {
        fillBox(box, kRaised, 5);
        label(box, name, 15, kText);
        buttons.emplace_back(box, std::move(action));
    }

    void fillBox(const Box& box, const Color& color, float corner) {
        beginPath();
        roundedRect(box.getX(), box.getY(), box.getWidth(), box.getHeight(), corner);
        fillColor(color);
        fill();
    }

    void label(const Box& box, const std::string& words, float size, const Color& color, int align = ALIGN_CENTER) {
        if (words.empty()) {
            return;
        }
        save();
        scissor(box.getX(), box.getY(), box.getWidth() - 2, box.getHeight());
        fontSize(size);
        fillColor(color);
        Box bounds;
        bool centred = align == ALIGN_CENTER && textBounds(0, 0, words.c_str(), nullptr, bounds) < box.getWidth();
        textAlign((centred ? ALIGN_CENTER : ALIGN_LEFT) | ALIGN_MIDDLE);
        text(box.getX() + (centred ? box.getWidth() / 2 : 2), box.getY() + box.getHeight() / 2, words.c_str(), nullptr);
        restore();
    }

    RosinPlugin& plugin;
    rosin::Link& link;
    rosin::Link::Display shown;
    std::vector<std::pair<Box, std::function<void()>>> buttons;
    bool listing = false;
    int firstColumn = 0;
    int knobs = 0;
    int dragged = -1;
    double dragY = 0;
    float dragShare = 0;
    bool inGesture[kMacros] = {};
    Clock::time_point turnedAt[kMacros];
};

}  // namespace

UI* createUI() {
    return new RosinWindow();
}

END_NAMESPACE_DISTRHO
