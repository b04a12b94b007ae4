#include "curve/hilbert.hpp"

#include "curve/fractal.hpp"
#include "raster/path.hpp"
#include "trace/recorder.hpp"

namespace rasterscope {
namespace {

struct Teacher {
    Coord order;
    CellGrid grid;

    static Names columns() { return {"k", "quadrants", "move", "x", "y"}; }

    static Names pseudocode() {
        return {"for each k: (x, y) = (0, 0), s = 1",
                "  for each digit of k in base 4, from the last",
                "    a: (y, x)               b: (x, y + s)",
                "    c: (x + s, y + s)    d: (2s − 1 − y, s − 1 − x)",
                "    s = 2s",
                "  join (x, y) to the cell before"};
    }

    std::string setup(const Show& /*show*/) const {
        return fmt::format(
            "order {0} visits the cells of a {1} x {1} square; its quadrants a, b, c, d go up, "
            "across and down",
            order, Coord{1} << order);
    }

    std::string move_to(Coord k) const {
        if (k == 0)
            return "start";
        const Point move = hilbert_cell(k, order) - hilbert_cell(k - 1, order);
        return move.x > 0 ? "right" : move.x < 0 ? "left" : move.y > 0 ? "up" : "down";
    }

    Row row(Coord k, const Show& /*show*/) const {
        const Point cell = hilbert_cell(k, order);
        return {k, route_to(k, order, "abcd"), move_to(k), cell.x, cell.y};
    }

    Explanation explain(Coord k, const Show& show) const {
        const Point cell = hilbert_cell(k, order);
        Explanation why{{}, {2, 3, 4, 5, 6}, {dot_mark(grid(cell), Role::chosen, show(cell))}};
        std::vector<std::string> places;
        for (Coord n = 1; n <= order; ++n) {
            places.push_back(
                fmt::format("{} puts it at {}", route_to(k, n, "abcd").front(), show(hilbert_cell(k, n))));
            const Coord side = Coord{1} << (n - 1);
            const Point least{cell.x / side * side, cell.y / side * side};
            append(why.marks, outline_marks(box_between(grid(least) - grid.pitch / 2,
                                                        grid(least + Point{side, side}) - grid.pitch / 2),
                                            Role::guide));
        }
        why.sentence = order == 0 ? "The square is one cell."
                                  : fmt::format("For cell {}, quadrant {}.", k, join(places, ", then "));
        return why;
    }
};

} // namespace

std::vector<Vec2> hilbert_path(Coord order, const CellGrid& grid) {
    std::vector<Vec2> path;
    for (Coord k = 0; k < pieces_at(order, 4); ++k)
        path.push_back(grid(hilbert_cell(k, order)));
    return path;
}

Trace trace_hilbert_curve(Coord order, const CellGrid& grid) {
    const std::vector<Vec2> path = hilbert_path(order, grid);
    const bool draws = is_short_path(path);
    Recorder<Coord> recorder;
    std::vector<Row> rows;
    for (Coord k = 0; k < std::ssize(path); ++k) {
        if (draws)
            join_positions(path[std::max<Coord>(k - 1, 0)], path[k], recorder);
        recorder.step([&] { return k; });
        const Point cell = hilbert_cell(k, order);
        rows.push_back({cell.x, cell.y});
    }
    Trace trace = recorder.finish(Teacher{order, grid});
    trace.draws = draws;
    if (order <= 5)
        trace.ideal = path_marks(path, Role::ideal);
    trace.results = {{"points", rows}};
    return trace;
}

} // namespace rasterscope
