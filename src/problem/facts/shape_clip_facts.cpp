#include "clip/half_plane.hpp"
#include "problem/facts/family_facts.hpp"
#include "problem/families/shared_givens.hpp"

#include <set>

namespace rasterscope {
namespace {

/// Past this, the stages of other orders of the edges are not worked out.
constexpr std::size_t most_vertices_to_restage = 200;

void add_stage(const Ring& ring, std::string_view called, const Trace& trace, Facts& facts) {
    FactTable stage = list_of(ring, FactTable::Role::aside, FactTable::Order::ring, trace);
    stage.called = called;
    if (!ring.empty())
        facts.tables.push_back(std::move(stage));
}

/// Books take a rectangle's edges in several orders. After any of them, the polygon is what a window of only
/// those edges leaves.
void add_other_stages(const Question& question, const Box& window, const Trace& trace, Facts& facts) {
    const Polygon polygon{question.points("points")};
    const Box loose = hull(box_around(polygon.points), window);
    std::map<Ring, unsigned> stages;
    for (unsigned edges = 1; edges < 15; ++edges) {
        const auto side = [&](unsigned bit, double Box::*which) {
            return ((edges & bit) != 0 ? window : loose).*which;
        };
        const Box box{side(1, &Box::x_min), side(4, &Box::y_min), side(2, &Box::x_max), side(8, &Box::y_max)};
        for (const Ring& ring :
             question.algorithm->as<PolygonClipper>().clip(polygon, Region(box), Keep::inside))
            stages[ring] |= edges;
    }
    for (const auto& [ring, edges] : stages) {
        Names names;
        for (std::size_t edge = 0; edge < box_edge_names.size(); ++edge)
            if ((edges >> edge & 1U) != 0)
                names.push_back(box_edge_names[edge]);
        add_stage(ring, join(names, "|"), trace, facts);
    }
}

/// Every vertex of every stage, for an answer that works them out one at a time.
void add_corners(const Trace& trace, Facts& facts) {
    std::set<ExactPoint> points;
    for (FactTable& table : facts.tables)
        for (std::size_t row = 0; row < table.size && table.order == FactTable::Order::ring; ++row) {
            const Row point = table.columns.front().at(row);
            points.insert({*number_in(point[0]), *number_in(point[1])});
        }
    facts.tables.push_back(
        list_of({points.begin(), points.end()}, FactTable::Role::aside, FactTable::Order::any, trace));
}

} // namespace

void add_polygon_clip_facts(const Question& question, const Trace& trace, Facts& facts) {
    const auto& kept = *result_named<std::vector<Ring>>(trace, "polygons");
    const auto* stages = result_named<std::vector<Ring>>(trace, "stages");
    facts.ruling = {kept.empty() ? Verdict::rejected : Verdict::cut, kept.empty()};
    const std::string edges = join(box_edge_names, "|");
    for (const Ring& ring : kept) {
        facts.tables.push_back(list_of(ring, FactTable::Role::piece, FactTable::Order::ring, trace));
        facts.tables.back().called = "final|answer|" + edges;
    }
    FactTable& steps = facts.tables.emplace_back(table_of(trace, rows_of(trace)));
    if (stages != nullptr) {
        steps.order = FactTable::Order::any;
        for (const std::string_view name : {"S", "P", "output"})
            steps.column(name)->kind = FactColumn::Kind::points;
    }
    if (question.drawn) {
        for (const Ring& stage : stages != nullptr ? *stages : std::vector<Ring>())
            add_stage(stage, edges, trace, facts);
        return;
    }

    const Region window(window_of(question));
    for (std::size_t i = 0; stages != nullptr && i < stages->size(); ++i) {
        add_stage((*stages)[i],
                  i + 1 < stages->size() ? lower_case(edge_name(window, i)) : "final|answer|" + edges, trace,
                  facts);
        if (i + 1 == stages->size() && !kept.empty())
            facts.tables.back().role = FactTable::Role::answer;
    }
    if (const Box* box = std::get_if<Box>(&window.shape);
        stages != nullptr && box != nullptr && question.points("points").size() <= most_vertices_to_restage)
        add_other_stages(question, *box, trace, facts);
    add_vertices(question, trace, facts);
    add_window(question, trace, facts);
    add_corners(trace, facts);
    facts.has_every_point = true;
}

void add_verdict_facts(const Question& question, const Trace& trace, Facts& facts) {
    const RowSource rows = rows_of(trace);
    facts.tables.push_back(table_of(trace, rows));
    add_window(question, trace, facts);
    if (const Value* inside = result_named<Value>(trace, "inside")) {
        const bool is_kept = *result_named<Value>(trace, "kept") == Value(true);
        facts.ruling = {is_kept ? Verdict::accepted : Verdict::rejected, true, *inside == Value(true)};
    } else if (const Value* verdict = result_named<Value>(trace, "verdict")) {
        for (const Verdict one : {Verdict::accepted, Verdict::rejected, Verdict::cut})
            if (*verdict == Value(std::string(name_of(one))))
                facts.ruling = {one};
    }
    if (trace.draws) {
        facts.listed_parts = {everywhere};
        return;
    }
    if (question.has("radius")) {
        facts.add_constant("r", "radius", {question.number("radius")});
        facts.add_point("the centre", "centre|center", exact(question.point("centre")));
    }

    // A circle's cuts, or a point that is kept.
    Ring left;
    for (std::size_t step = 0; step < trace.size(); ++step)
        if (const Cells now(trace, step); facts.ruling->is_inside ? facts.ruling->verdict == Verdict::accepted
                                                                  : now.text("finding") == "cut")
            left.push_back({now.number("x"), now.number("y")});
    if (!left.empty())
        facts.tables.push_back(list_of(left, FactTable::Role::piece, FactTable::Order::any, trace));
}

} // namespace rasterscope
