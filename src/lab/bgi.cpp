#include "lab/bgi.hpp"

#include "input/error.hpp"
#include "input/limits.hpp"

#include <unordered_map>
#include <utility>

namespace rasterscope {
namespace {

constexpr int out_of_range = -11;

/// A call's arguments.
struct Operands {
    std::span<const std::int32_t> words;

    int operator[](std::size_t i) const { return words[i]; }
    Coord coordinate(std::size_t i) const {
        return std::clamp<Coord>(words[i], -limits::coordinate, limits::coordinate);
    }
    Point point(std::size_t i) const { return {coordinate(i), coordinate(i + 1)}; }
    Rect corners() const { return rect_between(point(0), point(2)); }
    bool within(std::size_t i, int least, int most) const { return words[i] >= least && words[i] <= most; }

    Ellipse ellipse(std::size_t rx, std::size_t ry) const {
        return {point(0), {std::abs(coordinate(rx)), std::abs(coordinate(ry))}};
    }
    ArcSweep sweep(std::size_t rx, std::size_t ry) const { return {ellipse(rx, ry), {words[2], words[3]}}; }
    std::string text(std::size_t from) const {
        return {words.begin() + static_cast<std::ptrdiff_t>(from), words.end()};
    }

    std::vector<Point> vertices() const {
        if (words[0] > 0 && words.size() != 2 * static_cast<std::size_t>(words[0]) + 1)
            fail("gave a polygon {} points, which is too many", with_commas(words[0]));
        std::vector<Point> points;
        for (std::size_t i = 1; i + 1 < words.size(); i += 2)
            points.push_back(point(i));
        return points;
    }
};

void clear(Bgi& bgi, const Rect& area) {
    const Rect viewport = std::exchange(bgi.screen.viewport, lab_screen);
    bgi.screen.ink = {};
    bgi.screen.fill(area);
    bgi.screen.viewport = viewport;
    bgi.settings.position = {};
    if (area == lab_screen)
        bgi.recording.clears.push_back(bgi.recording.calls.size());
}

void start(Bgi& bgi, Operands /*none*/) {
    bgi.started = true;
    bgi.error = 0;
    bgi.settings = {};
    bgi.screen.viewport = lab_screen;
    bgi.screen.clips = true;
    if (!bgi.recording.runs.empty())
        clear(bgi, lab_screen);
}

void move_to(Bgi& bgi, Point place, bool drawing) {
    const Point kept{std::clamp(place.x, -limits::coordinate, limits::coordinate),
                     std::clamp(place.y, -limits::coordinate, limits::coordinate)};
    if (drawing)
        bgi.settings.pen.line(bgi.screen, {bgi.settings.position, kept});
    bgi.settings.position = kept;
}

void outline(Bgi& bgi, const Rect& area) {
    bgi.settings.pen.lines(bgi.screen, outline_of(corners_of(to_box(area))));
}

void bar_3d(Bgi& bgi, Operands a) {
    const Pen& pen = bgi.settings.pen;
    const Rect front = a.corners();
    pen.bar(bgi.screen, front);
    outline(bgi, front);
    const Coord depth = std::clamp(a[4], -32768, 32767);
    const Point back{depth, -3 * depth / 4};
    const Point top_right{front.columns.last, front.rows.first};
    pen.lines(bgi.screen, {{front.greatest(), front.greatest() + back, top_right + back}});
    if (a[5] != 0)
        pen.lines(bgi.screen, {{top_right, top_right + back, front.least() + back, front.least()}});
}

/// Text moves the position on only when it is level and set from the left.
void write_text(Bgi& bgi, Point at, const std::string& text, bool moves) {
    const Lettering& lettering = bgi.settings.lettering;
    bgi.screen.ink = {bgi.settings.pen.color};
    lettering.draw(bgi.screen, at, text);
    if (moves && !lettering.upwards && lettering.across == 0)
        move_to(bgi, at + Point{lettering.size_of(text).x, 0}, false);
}

/// A setting that is out of range is left as it was, and graphresult says so.
bool accepts(Bgi& bgi, bool in_range) {
    bgi.error = in_range ? bgi.error : out_of_range;
    return in_range;
}

void set_fill_style(Bgi& bgi, Operands a) {
    // In the order of fill_patterns.
    constexpr std::array<FillPattern, 12> patterns{{
        {},
        {0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff},
        {0xff, 0xff, 0x00, 0x00, 0xff, 0xff, 0x00, 0x00},
        {0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80},
        {0x07, 0x0e, 0x1c, 0x38, 0x70, 0xe0, 0xc1, 0x83},
        {0xe0, 0x70, 0x38, 0x1c, 0x0e, 0x07, 0x83, 0xc1},
        {0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01},
        {0xff, 0x88, 0x88, 0x88, 0xff, 0x88, 0x88, 0x88},
        {0x81, 0x42, 0x24, 0x18, 0x18, 0x24, 0x42, 0x81},
        {0xcc, 0x33, 0xcc, 0x33, 0xcc, 0x33, 0xcc, 0x33},
        {0x80, 0x00, 0x08, 0x00, 0x80, 0x00, 0x08, 0x00},
        {0x88, 0x00, 0x22, 0x00, 0x88, 0x00, 0x22, 0x00},
    }};
    if (!accepts(bgi, a.within(0, 0, 12)))
        return;
    Pen& pen = bgi.settings.pen;
    pen.fill_pattern = a[0] < 12 ? patterns.at(a[0]) : pen.fill_pattern;
    pen.fill_color = a[1];
}

void set_fill_pattern(Bgi& bgi, Operands a) {
    std::copy_n(a.words.begin(), 8, bgi.settings.pen.fill_pattern.begin());
    bgi.settings.pen.fill_color = a[8];
}

void set_line_style(Bgi& bgi, Operands a) {
    const std::array<std::uint16_t, 5> dashes{0xffff, 0xcccc, 0xfc78, 0xf8f8,
                                              static_cast<std::uint16_t>(a[1])};
    if (!accepts(bgi, a.within(0, 0, 4)))
        return;
    bgi.settings.pen.dashes = dashes.at(a[0]);
    bgi.settings.pen.thick = a[2] >= 3;
}

void set_text_style(Bgi& bgi, Operands a) {
    Lettering& lettering = bgi.settings.lettering;
    if (accepts(bgi, a.within(0, 0, 10)))
        lettering = {a[0], a[1] == 1, std::clamp(a[2], 0, 10), lettering.across, lettering.down};
}

void set_text_justify(Bgi& bgi, Operands a) {
    if (accepts(bgi, a.within(0, 0, 2) && a.within(1, 0, 2)))
        std::tie(bgi.settings.lettering.across, bgi.settings.lettering.down) = std::pair(a[0], a[1]);
}

void set_viewport(Bgi& bgi, Operands a) {
    if (!accepts(bgi, a[0] <= a[2] && a[1] <= a[3] && overlap(a.corners(), lab_screen) == a.corners()))
        return;
    bgi.screen.viewport = a.corners();
    bgi.screen.clips = a[4] != 0;
    bgi.settings.position = {};
}

void put_pixel(Bgi& bgi, Operands a) {
    bgi.screen.ink = {a[2]};
    bgi.screen.pixel(a.point(0));
}

enum class Kind : std::uint8_t { draws, draws_text, sets };

struct Function {
    std::size_t arity; ///< without the vertices or the text
    Kind kind;
    void (*run)(Bgi&, Operands);
};

const std::unordered_map<std::string_view, Function>& functions() {
    constexpr Kind draws = Kind::draws;
    constexpr Kind sets = Kind::sets;
    // clang-format off
    static const std::unordered_map<std::string_view, Function> all{
        {"initgraph", {0, sets, start}},
        {"setgraphmode", {1, sets, start}},
        {"closegraph", {0, sets, [](Bgi& b, Operands) { b.started = false; }}},
        {"restorecrtmode", {0, sets, [](Bgi& b, Operands) { b.started = false; }}},
        {"delay", {1, sets, [](Bgi& b, Operands a) { b.milliseconds += std::max(a[0], 0); }}},
        {"sleep", {1, sets, [](Bgi& b, Operands a) { b.milliseconds += Coord{1000} * std::max(a[0], 0); }}},

        {"setcolor", {1, sets, [](Bgi& b, Operands a) { b.settings.pen.color = a[0] & 15; }}},
        {"setbkcolor", {1, sets, [](Bgi& b, Operands a) { b.settings.background = a[0] & 15; }}},
        {"setwritemode", {1, sets, [](Bgi& b, Operands a) { b.settings.pen.exclusive_or = a[0] == 1; }}},
        {"setlinestyle", {3, sets, set_line_style}},
        {"setfillstyle", {2, sets, set_fill_style}},
        {"setfillpattern", {9, sets, set_fill_pattern}},
        {"settextstyle", {3, sets, set_text_style}},
        {"settextjustify", {2, sets, set_text_justify}},
        {"setviewport", {5, sets, set_viewport}},
        {"moveto", {2, sets, [](Bgi& b, Operands a) { move_to(b, a.point(0), false); }}},
        {"moverel", {2, sets, [](Bgi& b, Operands a) { move_to(b, b.settings.position + a.point(0), false); }}},

        {"cleardevice", {0, draws, [](Bgi& b, Operands) { clear(b, lab_screen); }}},
        {"clearviewport", {0, draws, [](Bgi& b, Operands) { clear(b, Rect(b.screen.viewport)); }}},
        {"putpixel", {3, draws, put_pixel}},
        {"line", {4, draws, [](Bgi& b, Operands a) { b.settings.pen.line(b.screen, {a.point(0), a.point(2)}); }}},
        {"lineto", {2, draws, [](Bgi& b, Operands a) { move_to(b, a.point(0), true); }}},
        {"linerel", {2, draws, [](Bgi& b, Operands a) { move_to(b, b.settings.position + a.point(0), true); }}},
        {"rectangle", {4, draws, [](Bgi& b, Operands a) { outline(b, a.corners()); }}},
        {"drawpoly", {1, draws, [](Bgi& b, Operands a) { b.settings.pen.lines(b.screen, {a.vertices()}); }}},
        {"circle", {3, draws, [](Bgi& b, Operands a) { b.settings.pen.curve(b.screen, {a.ellipse(2, 2)}); }}},
        {"arc", {5, draws, [](Bgi& b, Operands a) { b.settings.pen.curve(b.screen, a.sweep(4, 4)); }}},
        {"ellipse", {6, draws, [](Bgi& b, Operands a) { b.settings.pen.curve(b.screen, a.sweep(4, 5)); }}},
        {"bar", {4, draws, [](Bgi& b, Operands a) { b.settings.pen.bar(b.screen, a.corners()); }}},
        {"bar3d", {6, draws, bar_3d}},
        {"fillpoly", {1, draws, [](Bgi& b, Operands a) { b.settings.pen.polygon(b.screen, a.vertices()); }}},
        {"fillellipse", {4, draws, [](Bgi& b, Operands a) { b.settings.pen.sector(b.screen, {a.ellipse(2, 3)}, false); }}},
        {"pieslice", {5, draws, [](Bgi& b, Operands a) { b.settings.pen.sector(b.screen, a.sweep(4, 4), true); }}},
        {"sector", {6, draws, [](Bgi& b, Operands a) { b.settings.pen.sector(b.screen, a.sweep(4, 5), true); }}},
        {"floodfill", {3, draws, [](Bgi& b, Operands a) { b.settings.pen.flood(b.screen, a.point(0), a[2]); }}},
        {"outtext", {0, Kind::draws_text, [](Bgi& b, Operands a) { write_text(b, b.settings.position, a.text(0), true); }}},
        {"outtextxy", {2, Kind::draws_text, [](Bgi& b, Operands a) { write_text(b, a.point(0), a.text(2), false); }}},
    };
    // clang-format on
    return all;
}

std::optional<Coord> answer_to(std::string_view name, Bgi& bgi, Operands a) {
    const Bgi::Settings& now = bgi.settings;
    if (name == "getx" || name == "gety")
        return name == "getx" ? now.position.x : now.position.y;
    if (name == "getcolor" || name == "getbkcolor")
        return name == "getcolor" ? now.pen.color : now.background;
    if (name == "textwidth" || name == "textheight")
        return name == "textwidth" ? now.lettering.size_of(a.text(0)).x : now.lettering.size_of("").y;
    return name == "graphresult" ? std::optional(std::exchange(bgi.error, 0)) : std::nullopt;
}

} // namespace

int Bgi::call(std::string_view name, std::span<const std::int32_t> arguments, std::uint32_t address) {
    const auto found = functions().find(name);
    if (found == functions().end())
        if (const std::optional<Coord> answer = answer_to(name, *this, {arguments}))
            return static_cast<int>(*answer);
    if (found == functions().end() || arguments.size() < found->second.arity)
        fail("wrote over the record of its own calls, through a stray pointer or index");
    const Function& function = found->second;
    if (function.kind != Kind::sets && !started)
        fail("called {} {}", name,
             recording.clears.empty() && recording.runs.empty() ? "before initgraph" : "after closegraph");
    if (recording.calls.size() >= limits::lab_calls || recording.runs.size() >= limits::lab_writes ||
        recording.arguments.size() >= 2 * limits::lab_writes)
        fail("made too many writes, as an endless loop does; the limit is {} calls or {} runs of pixels",
             with_commas(limits::lab_calls), with_commas(limits::lab_writes));

    screen.off_screen = 0;
    function.run(*this, {arguments});
    recording.arguments.insert(recording.arguments.end(), arguments.begin(), arguments.end());
    const auto narrowed = [](auto number) {
        return static_cast<std::uint32_t>(std::min<std::uint64_t>(number, UINT32_MAX));
    };
    recording.calls.push_back(
        {found->first, address, narrowed(recording.arguments.size()), narrowed(recording.runs.size()),
         narrowed(screen.off_screen), narrowed(milliseconds), static_cast<std::uint8_t>(settings.background),
         static_cast<std::int8_t>(function.kind == Kind::draws_text ? static_cast<int>(function.arity)
                                                                    : -1)});
    return 0;
}

} // namespace rasterscope
