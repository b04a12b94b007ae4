#include "fill/scanline_fill.hpp"

#include "fill/fill_teaching.hpp"

#include <fmt/core.h>

namespace rasterscope {
namespace {

struct Teacher {
    FillBoard board;
    FillRule rule;

    /// A line of either table.
    struct Entry {
        const Edge* edge;
        Rational x;
    };

    static Names columns() { return {"y", "spans", "active_edges", "new_edges"}; }

    Names pseudocode() const {
        return {"put each edge that is not level in the",
                "edge table, by its first scan line",
                "for each scan line y",
                "  drop the active edges that have ended",
                "  activate the edges that begin at y",
                "  sort the active edges by x",
                rule == FillRule::even_odd ? "  fill between each pair" : "  fill where the winding is not 0",
                "  add 1/m to each x"};
    }

    std::string setup(const Show& /*show*/) const {
        return fmt::format("an entry is (y max, x, 1/m){}",
                           board.any_shortened() ? "; * marks an edge shortened at a vertex" : "");
    }

    std::vector<Entry> active(const ScanlineStep& step) const {
        std::vector<Entry> entries;
        entries.reserve(step.active.size());
        for (const Crossing& crossing : step.active)
            entries.push_back({&board.edge(crossing.side), board.x_of(crossing.side, crossing.x)});
        std::stable_sort(entries.begin(), entries.end(), [](const Entry& a, const Entry& b) {
            return a.x != b.x ? a.x < b.x : FillBoard::slope(*a.edge) < FillBoard::slope(*b.edge);
        });
        return entries;
    }

    static std::vector<Entry> new_at(Coord y, std::vector<Entry> entries) {
        std::erase_if(entries, [y](const Entry& entry) { return entry.edge->rows.first != y; });
        return entries;
    }

    SpanList spans(const ScanlineStep& step) const {
        SpanList sink;
        fill_between(step.active, step.y, board.list(), rule, sink);
        return sink;
    }

    Row row(const ScanlineStep& step, const Show& show) const {
        const auto text = [&](const Entry& entry) {
            return fmt::format("({}{}, {}, {})", show(board.y_max(*entry.edge)),
                               entry.edge->shortened ? "*" : "", show(entry.x),
                               show(FillBoard::slope(*entry.edge)));
        };
        const std::vector<Entry> entries = active(step);
        return {board.scan_line(step.y), spans(step).text(), join(entries, " ", text),
                join(new_at(step.y, entries), " ", text)};
    }

    Row table_row(const Entry& entry) const {
        return {board.name(entry.edge->side) + (entry.edge->shortened ? "*" : ""), board.y_max(*entry.edge),
                entry.x, FillBoard::slope(*entry.edge)};
    }

    SideTable edge_table(Coord y) const {
        std::vector<const Edge*> waiting;
        for (const Edge& edge : board.list().edges)
            if (edge.rows.first > y)
                waiting.push_back(&edge);
        std::stable_sort(waiting.begin(), waiting.end(),
                         [](const Edge* a, const Edge* b) { return a->rows.first < b->rows.first; });

        SideTable table{fmt::format("Edge table: {} waiting", waiting.size()),
                        {"from y", "edge", "y max", "x", "1/m"}};
        waiting.resize(std::min(waiting.size(), SideTable::most_rows));
        for (const Edge* edge : waiting) {
            table.rows.push_back(table_row({edge, board.x_of(edge->side, edge->x)}));
            table.rows.back().insert(table.rows.back().begin(), board.scan_line(edge->rows.first));
        }
        return table;
    }

    Explanation explain(const ScanlineStep& step, const Show& show) const {
        const std::vector<Entry> entries = active(step);
        const SpanList filled = spans(step);
        Explanation why{{}, {6, 7, 8}, {board.scan_line_mark(step.y)}};
        if (!new_at(step.y, entries).empty())
            why.lines.push_back(5);
        const auto& edges = board.list().edges;
        if (std::any_of(edges.begin(), edges.end(),
                        [&](const Edge& edge) { return edge.rows.last == step.y - 1; }))
            why.lines.push_back(4);

        for (const Rect& span : filled.spans)
            why.marks.push_back(cells_mark(span, Role::chosen));
        SideTable table{"Active edge table", {"edge", "y max", "x", "1/m"}};
        for (const Entry& entry : entries) {
            why.marks.push_back(board.side_mark(entry.edge->side, Role::current));
            why.marks.push_back(board.crossing_mark(step.y, entry.x, show));
            if (table.rows.size() < SideTable::most_rows)
                table.rows.push_back(table_row(entry));
        }
        why.tables = {table, edge_table(step.y)};
        why.sentence = board.describe(step.y, join(entries, ", ", [&](const Entry& e) { return show(e.x); }),
                                      entries.size(), filled, show);
        return why;
    }
};

} // namespace

Trace trace_scanline_fill(const Polygon& polygon, FillRule rule, Sampling sampling) {
    const FillBoard board(polygon, sampling);
    Recorder<ScanlineStep> recorder;
    scanline_fill(board.list(), rule, recorder, recorder);
    return board.dress(recorder.finish(Teacher{board, rule}));
}

} // namespace rasterscope
