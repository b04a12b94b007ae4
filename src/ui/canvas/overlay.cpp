#include "ui/canvas/overlay.hpp"

#include "framebuffer/frame_buffer.hpp"
#include "scene/extent.hpp"
#include "ui/widgets/widgets.hpp"

#include <glm/vector_relational.hpp>
#include <utility>

namespace rasterscope {
namespace {

constexpr std::size_t most_labels = 60;

bool overlaps(const Area& a, const Area& b) {
    return glm::all(glm::lessThan(a.corner, b.end())) && glm::all(glm::lessThan(b.corner, a.end()));
}

/// The first place round `anchor` that is inside `pane` and clear of what is `taken`.
std::optional<Area> free_place(Vec2 anchor, Vec2 size, double gap, const Area& pane,
                               const std::vector<Area>& taken) {
    for (const double distance : {gap, gap + size.y, gap + 2 * size.y, gap + 4 * size.y, gap + 6 * size.y})
        for (const Vec2 side : {Vec2(1, -1), Vec2(1, 1), Vec2(-1, -1), Vec2(-1, 1)}) {
            const Area place{glm::floor(anchor + side * Vec2(gap, distance) + (side - 1.0) * size / 2.0),
                             size};
            const bool inside = glm::all(glm::lessThanEqual(pane.corner, place.corner)) &&
                                glm::all(glm::lessThanEqual(place.end(), pane.end()));
            if (inside && std::none_of(taken.begin(), taken.end(),
                                       [&](const Area& other) { return overlaps(place, other); }))
                return place;
        }
    return std::nullopt;
}

} // namespace

Overlay::~Overlay() {
    std::stable_sort(labels_.begin(), labels_.end(),
                     [](const Label& a, const Label& b) { return a.rank < b.rank; });
    for (const Label& item : labels_)
        if (const auto place = free_place(item.anchor, tag_size(item.text), look.px(7),
                                          {viewport.corner, viewport.size}, taken_)) {
            // A label that had to stand off gets a line back to what it names.
            if (const Vec2 edge = glm::clamp(item.anchor, place->corner, place->end());
                glm::distance(edge, item.anchor) > look.px(12))
                list_.AddLine(im(item.anchor), im(edge), ink(item.color), look.scale);
            tag(place->corner, item.text, item.color);
        }
}

Vec2 Overlay::tag_size(std::string_view text) const {
    return text_size(text, look.small) + Vec2(look.px(8), look.px(2));
}

void Overlay::tag(Vec2 corner, std::string_view text, Color color) {
    taken_.push_back({corner, tag_size(text)});
    list_.AddRectFilled(im(corner), im(taken_.back().end()), ink(black, 0.88), look.px(3));
    draw_text(corner + Vec2(look.px(4), look.px(1)), text, look.small, color);
}

void Overlay::stroke(Vec2 from, Vec2 to, Color color, double width, Dash dash, double opacity) {
    path(stroke_mark(from, to, Role::guide), color, width, dash, opacity);
}

void Overlay::outline(const Box& box, Color color, double width, Dash dash) {
    for (const Mark& side : outline_marks(box, Role::guide))
        path(side, color, width, dash, 1);
}

void Overlay::dot(Vec2 at, Color color) {
    if (!shows(at))
        return;
    taken_.push_back({viewport.to_screen(at) - 4.0 * look.scale, Vec2(8.0 * look.scale)});
    list_.AddCircleFilled(im(viewport.to_screen(at)), 5 * look.scale, ink(black, 0.8));
    list_.AddCircleFilled(im(viewport.to_screen(at)), 3.5F * look.scale, ink(color));
}

void Overlay::handle(Vec2 at, Color color) {
    if (!shows(at))
        return;
    const Vec2 center = glm::floor(viewport.to_screen(at));
    const auto square = [&](double half, ImU32 fill) {
        const double reach = look.is_touched ? std::round(1.6 * half) : half;
        list_.AddRectFilled(im(center - reach), im(center + reach), fill, look.px(2));
    };
    taken_.push_back({center - 4.0 * look.scale, Vec2(8.0 * look.scale)});
    square(look.px(5), ink(black, 0.8));
    square(look.px(4), ink(color));
    square(look.px(2), ink(white));
}

void Overlay::ring(Vec2 at, Color color) {
    if (!shows(at))
        return;
    list_.AddCircle(im(viewport.to_screen(at)), look.px(8), ink(black, 0.7), 0, 4 * look.scale);
    list_.AddCircle(im(viewport.to_screen(at)), look.px(8), ink(color), 0, 2 * look.scale);
}

void Overlay::label(Vec2 at, std::string text, Color color, Rank rank) {
    const Vec2 anchor = viewport.to_screen(at);
    const auto same = [&](const Label& other) {
        return other.anchor == anchor && other.text.ends_with(text);
    };
    if (!text.empty() && shows(at) && labels_.size() < (rank == Rank::first ? 2 : 1) * most_labels &&
        std::none_of(labels_.begin(), labels_.end(), same))
        labels_.push_back({anchor, std::move(text), color, rank});
}

void Overlay::mark(const Mark& mark) {
    const Color color = color_of(mark.role);
    if (const auto* block = std::get_if<Mark::Cells>(&mark.form)) {
        cells(block->block, mark.role);
        label(to_vec2(block->block.greatest()) + Vec2(0.25, 0), mark.label, color);
    } else if (const auto* point = std::get_if<Mark::Dot>(&mark.form)) {
        dot(point->at, color);
        label(point->at, mark.label, color);
    } else if (const auto* words = std::get_if<Mark::Note>(&mark.form)) {
        note(words->pixel, mark.label);
    } else {
        const bool faint = mark.role == Role::ideal || mark.role == Role::guide;
        path(mark, color, faint ? 1.3 : 2.2,
             mark.role == Role::passed || mark.role == Role::guide ? Dash::dashed : Dash::solid, 1);
        if (const auto* line = std::get_if<Mark::Stroke>(&mark.form))
            label((line->from + line->to) / 2.0, mark.label, color);
    }
}

void Overlay::path(const Mark& mark, Color color, double width, Dash dash, double opacity) {
    const auto thickness = static_cast<float>(width) * look.scale;
    const double period = look.px(9);
    for (const std::vector<Vec2>& piece : flatten(mark, viewport.visible(), 0.2 / viewport.camera.zoom)) {
        std::vector<ImVec2> points(piece.size());
        std::transform(piece.begin(), piece.end(), points.begin(),
                       [&](Vec2 at) { return im(viewport.to_screen(at)); });
        const auto draw = [&](const ImVec2* first, std::size_t count) {
            list_.AddPolyline(first, static_cast<int>(count), ink(black, 0.5 * opacity), 0,
                              thickness + 1.6F * look.scale);
            list_.AddPolyline(first, static_cast<int>(count), ink(color, opacity), 0, thickness);
        };
        if (dash == Dash::solid) {
            draw(points.data(), points.size());
            continue;
        }
        // Dashes run on from one straight piece of a curve to the next.
        double travelled = 0;
        for (std::size_t i = 0; i + 1 < points.size(); ++i) {
            const Vec2 from = vec(points[i]);
            const Vec2 run = vec(points[i + 1]) - from;
            const double length = glm::length(run);
            const double phase = std::fmod(std::exchange(travelled, travelled + length), period);
            for (int k = 0; k * period - phase < length; ++k)
                if (const double start = std::max(k * period - phase, 0.0),
                    end = std::min((k + 0.6) * period - phase, length);
                    start < end)
                    draw(
                        std::array{im(from + run * (start / length)), im(from + run * (end / length))}.data(),
                        2);
        }
    }
}

void Overlay::flag(const Rect& block, Color color) {
    const double zoom = viewport.camera.zoom;
    if (zoom < look.px(9)) {
        frame(block, color, 1);
        return;
    }
    const double leg = std::clamp(0.35 * zoom, 5.0 * look.scale, 12.0 * look.scale);
    for_each_pixel(block, [&](Point p) {
        const Vec2 corner = glm::round(viewport.to_screen(to_vec2(p)) - zoom / 2);
        for (const auto& [size, fill] : {std::pair{leg + 1.5, ink(black, 0.7)}, {leg, ink(color)}})
            list_.AddTriangleFilled(im(corner), im(corner + Vec2(size, 0)), im(corner + Vec2(0, size)), fill);
    });
}

Area Overlay::frame(const Rect& block, Color color, double width) {
    const Rect near = overlap(block, grown(pixels_around(viewport.visible()), 1));
    if (near.empty())
        return {};
    const Box edges = outer_edges(near);
    const Vec2 a = glm::round(viewport.to_screen({edges.x_min, edges.y_min}));
    const Vec2 b = glm::round(viewport.to_screen({edges.x_max, edges.y_max}));
    // Round a small pixel, the frame goes outside it; the colour of the pixel itself stays in sight.
    const Area area = Area{glm::min(a, b), glm::abs(b - a)}.inset(
        viewport.camera.zoom >= look.px(14) ? look.px(1) : -look.px(1));
    list_.AddRect(im(area.corner), im(area.end()), ink(black, 0.6), 0, 0,
                  static_cast<float>(width + 1.5) * look.scale);
    list_.AddRect(im(area.corner), im(area.end()), ink(color), 0, 0, static_cast<float>(width) * look.scale);
    return area;
}

void Overlay::cells(const Rect& block, Role role) {
    const Area area = frame(block, color_of(role), role == Role::passed || role == Role::guide ? 1.2 : 2);
    if (role != Role::guide)
        taken_.push_back(area.inset(look.px(3)));
    if (role == Role::passed && block.area() == 1) {
        list_.AddLine(im(area.corner), im(area.end()), ink(color_of(role)), look.scale);
        list_.AddLine(im({area.corner.x, area.end().y}), im({area.end().x, area.corner.y}),
                      ink(color_of(role)), look.scale);
    }
}

void Overlay::note(Point pixel, std::string_view text) {
    const Vec2 size = text_size(text, look.small);
    if (!shows(to_vec2(pixel)))
        return;
    const Vec2 corner = glm::floor(viewport.to_screen(to_vec2(pixel)) - size / 2.0);
    list_.AddRectFilled(im(corner + Vec2(-1, 1)), im(corner + size + Vec2(1, -1)), ink(black, 0.55),
                        look.px(3));
    draw_text(corner, text, look.small, white);
    taken_.push_back({corner, size});
}

} // namespace rasterscope
