#include "geometry/fractions.hpp"
#include "surface/z_buffer.hpp"
#include "trace/recorder.hpp"
#include "trace/terms.hpp"

#include <map>

namespace rasterscope {
namespace {

using Cell = DepthScene::Cell;

/// Past this many pixels, the buffer's values are not written out.
constexpr Coord most_written = 1600;

/// The cells that have an owner, by y and then x.
using Contents = std::map<std::pair<Coord, Coord>, Cell>;

Value depth_in(const DepthScene& scene, const Cell& cell, Point pixel) {
    return !cell.owner  ? Value()
           : scene.bits ? Value(static_cast<Coord>(cell.stored))
                        : scene.z_at(*cell.owner, pixel);
}

/// Each stored depth, written in its pixel.
Marks depth_notes(const DepthScene& scene, const Contents& contents, Coord shift) {
    Marks notes;
    for (const auto& [place, cell] : contents)
        notes.push_back(note_mark({place.second + shift, place.first},
                                  Show()(scene.bits ? cell.stored : std::round(10 * cell.stored) / 10)));
    return notes;
}

Marks triangle_marks(const DepthScene::Triangle& triangle, Role role) {
    Corners corners;
    std::transform(
        triangle.outline.vertices.begin(), triangle.outline.vertices.end(), corners.begin(),
        [&](Point vertex) { return to_vec2(vertex) / static_cast<double>(triangle.outline.unit); });
    return outline_marks(corners, role);
}

struct Teacher {
    DepthScene scene;
    Coord shift;
    std::shared_ptr<const std::deque<DepthStep>> steps;

    Names columns() const {
        if (scene.bits)
            return {"triangle", "x", "y", "z", "level", "held", "action"};
        return {"triangle", "x", "y", "z", "held", "action"};
    }

    static Names pseudocode() {
        return {"empty the depth buffer", "for each pixel of each triangle",
                "  z = the depth of its plane there", "  if the buffer is empty there, or holds a farther z",
                "    store z, and write the colour"};
    }

    std::string setup(const Show& show) const {
        return fmt::format("the {} z is the nearer; {}", scene.smaller_is_nearer ? "smaller" : "greater",
                           !scene.bits ? "depths are exact"
                                       : fmt::format("{} hold the levels 0 to {}, for z from {} to {}",
                                                     count_of(*scene.bits, "bit"), show(scene.top_level),
                                                     show(typed_number(scene.least_z)),
                                                     show(typed_number(scene.greatest_z))));
    }

    Row row(const DepthStep& step, const Show& /*show*/) const {
        Row cells{Coord{*step.candidate.owner} + 1, step.pixel.x, step.pixel.y,
                  scene.z_at(*step.candidate.owner, step.pixel)};
        if (scene.bits)
            cells.push_back(depth_in(scene, step.candidate, step.pixel));
        append(cells, {depth_in(scene, step.held, step.pixel), std::string(step.wins ? "write" : "keep")});
        return cells;
    }

    /// z = a·x + b·y + c, with letters or numbers for x and y.
    std::string plane_text(std::size_t triangle, const std::string& x, const std::string& y,
                           const Show& show) const {
        const Rational c = scene.z_at(triangle, {});
        return fmt::format("z = {}·{} + {}·{} + {}", term(scene.z_at(triangle, {1, 0}) - c, show), x,
                           term(scene.z_at(triangle, {0, 1}) - c, show), y, term(c, show));
    }

    std::string verdict(const DepthStep& step, const Show& show) const {
        if (!step.held.owner)
            return "Nothing is there yet, so it is written.";
        const Value held = depth_in(scene, step.held, step.pixel);
        const std::string rival = fmt::format("triangle {}'s {}", *step.held.owner + 1, show(held));
        if (step.wins)
            return fmt::format("That is nearer than {}, so it is written.", rival);
        if (held != depth_in(scene, step.candidate, step.pixel))
            return fmt::format("That is behind {}, which stays.", rival);
        const bool fights = scene.is_in_front(scene.z_at(*step.candidate.owner, step.pixel),
                                              scene.z_at(*step.held.owner, step.pixel));
        return fmt::format("That ties with {}, which stays{}.", rival,
                           fights ? ", though it is really behind: this is z-fighting" : "");
    }

    Explanation explain(const DepthStep& step, const Show& show) const {
        const std::uint32_t triangle = *step.candidate.owner;
        const Rational z = scene.z_at(triangle, step.pixel);
        const std::string level =
            scene.bits ? fmt::format(", which is level {}", show(step.candidate.stored)) : "";
        Explanation why{fmt::format("At {} triangle {} has z = {}{}. {}", show(step.pixel), triangle + 1,
                                    show(z), level, verdict(step, show)),
                        step.wins ? std::vector{3, 4, 5} : std::vector{3, 4},
                        triangle_marks(scene.triangles[triangle], Role::current)};
        why.marks.push_back(cell_mark(step.pixel, step.wins ? Role::chosen : Role::passed));
        Contents contents;
        for (auto done = steps->begin(); std::ssize(*steps) <= most_written && done != steps->end(); ++done) {
            if (done->wins)
                contents[{done->pixel.y, done->pixel.x}] = done->candidate;
            if (&*done == &step)
                break;
        }
        append(why.marks, depth_notes(scene, contents, shift));
        why.working = {fmt::format("Triangle {} at `{}`: `{} = {}`{}. {}", triangle + 1, show(step.pixel),
                                   plane_text(triangle, term(step.pixel.x), term(step.pixel.y), show),
                                   show(z), level, verdict(step, show))};
        return why;
    }
};

/// The two buffers as they end, with the greatest y on top.
std::vector<SideTable> grids_of(const DepthScene& scene, const Contents& contents, const Rect& bounds) {
    const std::string where =
        fmt::format("from {} at the top left", Show()(Point{bounds.columns.first, bounds.rows.last}));
    std::vector<SideTable> grids{{"Owners, " + where}, {"Depths, " + where}};
    for (Coord y = bounds.rows.last; y >= bounds.rows.first; --y) {
        Row& owners = grids[0].rows.emplace_back();
        Row& depths = grids[1].rows.emplace_back();
        for (Coord x = bounds.columns.first; x <= bounds.columns.last; ++x) {
            const auto found = contents.find({y, x});
            owners.push_back(found == contents.end() ? Value(".") : Coord{*found->second.owner} + 1);
            depths.push_back(found == contents.end() ? Value(".") : depth_in(scene, found->second, {x, y}));
        }
    }
    return grids;
}

} // namespace

Trace trace_z_buffer(const DepthScene& scene, const DepthDisplay& display) {
    double tests = 0;
    for (const DepthScene::Triangle& triangle : scene.triangles)
        check_step_count(static_cast<Coord>(tests += tests_in(triangle.outline)));
    Recorder<DepthStep> recorder;
    Contents contents;
    Rect bounds;
    const auto write = [&](Point pixel, const Cell& cell) {
        display.show(scene, pixel, cell, recorder);
        contents[{pixel.y, pixel.x}] = cell;
        bounds = hull(bounds, rect_between(pixel, pixel));
    };
    z_buffer(scene, everywhere, write, recorder);

    const Teacher teacher{scene, display.shift, recorder.steps()};
    Trace trace = recorder.finish(teacher);
    for (std::size_t i = 0; i < scene.triangles.size(); ++i) {
        append(trace.ideal, triangle_marks(scene.triangles[i], Role::ideal));
        trace.formulas.push_back(
            scene.triangles[i].functions.twice_area == 0
                ? fmt::format("Triangle {} has no area in the picture, and so no pixel.", i + 1)
                : fmt::format("Triangle {}: `{}`", i + 1, teacher.plane_text(i, "x", "y", Show())));
    }
    trace.formulas.push_back(fmt::format("Here {}.", teacher.setup(Show())));
    if (std::ssize(contents) <= most_written)
        trace.outcome = depth_notes(scene, contents, display.shift);
    if (!bounds.empty() && std::max(bounds.columns.size(), bounds.rows.size()) <= 16)
        trace.tables = grids_of(scene, contents, bounds);
    std::vector<Row> owners;
    owners.reserve(contents.size());
    for (const auto& [place, cell] : contents)
        owners.push_back({place.second, place.first, Coord{*cell.owner} + 1});
    trace.results = {{"owners", owners}};
    return trace;
}

} // namespace rasterscope
