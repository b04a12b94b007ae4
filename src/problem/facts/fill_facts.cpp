#include "fill/fill_teaching.hpp"
#include "problem/facts/family_facts.hpp"

namespace rasterscope {
namespace {

/// Past these, a fill's answer is held only against its own table and its pixels.
constexpr Coord most_pixels_to_tabulate = 4'000'000;
constexpr std::size_t most_sides_to_tabulate = 200;

constexpr std::string_view first_names = "x1|xstart|startx|xleft|xfrom|from|start|first|xmin|xl|left";
constexpr std::string_view last_names = "x2|xend|endx|xright|xto|to|end|last|xmax|xr|right";

/// A side of the polygon, from its lower end.
struct Side {
    ExactPoint low;
    ExactPoint high;
    bool passes_on; ///< the outline goes on upwards from `high`, so that books end this side a line early

    bool is_level() const { return low.y == high.y; }
    Rational slope() const { return (high.x - low.x) / (high.y - low.y); }
    Rational x_at(const Rational& y) const { return low.x + (y - low.y) * slope(); }
    std::string arithmetic_at(const Rational& y) const {
        return fmt::format("{} + ({})·{} = {}", Show()(low.x), minus(y, low.y), term(slope()),
                           Show()(x_at(y)));
    }
};
using Sides = std::shared_ptr<const std::vector<Side>>;

Sides sides_of(const std::vector<Vec2>& vertices) {
    std::vector<Side> sides;
    const auto vertex = [&](std::size_t i) {
        return from_lattice(to_lattice(vertices[i % vertices.size()]));
    };
    for (std::size_t i = 0, count = vertices.size(); i < count; ++i)
        if (vertex(i).y < vertex(i + 1).y)
            sides.push_back({vertex(i), vertex(i + 1), vertex(i + 2).y > vertex(i + 1).y});
        else
            sides.push_back({vertex(i + 1), vertex(i), vertex(i + count - 1).y > vertex(i).y});
    return std::make_shared<const std::vector<Side>>(std::move(sides));
}

/// The orders in which books write an entry of an edge table: by the letters of ymin, ymax, x and 1/m.
constexpr std::array<std::string_view, 5> entry_forms{"txm", "xtm", "btxm", "tbxm", "xmt"};

Row entry_of(const Side& side, std::string_view form, const Rational& y) {
    Row entry;
    for (const char letter : form)
        entry.emplace_back(letter == 'b'   ? side.low.y
                           : letter == 't' ? side.high.y
                           : letter == 'x' ? side.x_at(y)
                                           : side.slope());
    return entry;
}

FactTable edge_table(const Sides& sides) {
    FactTable table{FactTable::Role::aside, FactTable::Order::any, sides->size()};
    table.label = [count = sides->size()](std::size_t row) {
        const std::size_t next = (row + 1) % count;
        return fmt::format("p{0}p{1}|p{1}p{0}|{2}{3}|{3}{2}", row + 1, next + 1,
                           static_cast<char>('a' + row % 26), static_cast<char>('a' + next % 26));
    };
    table.why = [sides](std::size_t row) {
        const Side& side = (*sides)[row];
        return Reason{fmt::format("the edge runs from {} to {}.", Show()(side.low), Show()(side.high))};
    };
    const auto add = [&](std::string name, std::string called, auto value) -> FactColumn& {
        return table.add({std::move(name), std::move(called),
                          [sides, value](std::size_t row) { return value((*sides)[row]); }});
    };
    add("ymin", "yfirst|ylow|ystart|miny", [](const Side& side) { return Row{side.low.y}; });
    add("ymax", "ytop|yhigh|yend|maxy|yupper", [](const Side& side) { return Row{side.high.y}; });
    add("ymax", "ytop|yhigh|yend|maxy|yupper", [](const Side& side) {
        return Row{side.high.y - (side.passes_on ? 1 : 0)};
    }).is_derived = true;
    add("x", "xmin|xatymin|xofymin|xymin|xstart|xval",
        [](const Side& side) { return side.is_level() ? Row() : Row{side.low.x}; });
    add("1/m", "dx/dy|inverseslope|slopeinverse|invslope|minv", [](const Side& side) {
        return side.is_level() ? Row() : Row{side.slope()};
    }).why = [sides, why = table.why](std::size_t row) {
        const Side& side = (*sides)[row];
        return Reason{why(row).rule, fmt::format("1/m = Δx/Δy = ({})/({})", minus(side.high.x, side.low.x),
                                                 minus(side.high.y, side.low.y))};
    };
    add("m", "slope|dy/dx", [](const Side& side) {
        return side.low.x == side.high.x ? Row()
                                         : Row{(side.high.y - side.low.y) / (side.high.x - side.low.x)};
    });
    add("x at ymax", "xofymax|xymax|xend", [](const Side& side) { return Row{side.high.x}; }).is_derived =
        true;
    FactColumn& ends = add("the edge", "endpoints|ends", [](const Side& side) {
        return Row{side.low.x, side.low.y, side.high.x, side.high.y};
    });
    ends.kind = FactColumn::Kind::points;
    ends.unordered = 2;
    for (const std::string_view form : entry_forms)
        add("the edge's entry", "", [form](const Side& side) {
            return side.is_level() ? Row() : entry_of(side, form, side.low.y);
        }).is_derived = form != entry_forms[0];
    return table;
}

/// Which sides a scan line is said to cross. Books differ only at a vertex.
enum class Counting : std::uint8_t { half_open, turns_twice, all };

std::vector<Side> crossed_at(const std::vector<Side>& sides, const Rational& y, Counting counting) {
    std::vector<Side> crossed;
    std::copy_if(sides.begin(), sides.end(), std::back_inserter(crossed), [&](const Side& side) {
        const bool has_top =
            counting == Counting::all || (counting == Counting::turns_twice && !side.passes_on);
        return !side.is_level() && side.low.y <= y && (y < side.high.y || (has_top && y == side.high.y));
    });
    std::stable_sort(crossed.begin(), crossed.end(),
                     [&](const Side& a, const Side& b) { return a.x_at(y) < b.x_at(y); });
    return crossed;
}

using Runs = std::map<Coord, std::vector<Interval>>;

/// The ways to write the spans of one scan line.
void add_span_forms(FactTable& table, const std::function<Coord(std::size_t)>& y_at,
                    const std::function<std::vector<Interval>(std::size_t)>& spans_at) {
    const auto add = [&](FactColumn::Kind kind, auto write) {
        table.add({"the spans", "span|spans|fill|filled|pixels|pixelsfilled|filledpixels|x",
                   [=](std::size_t row) {
                       Row numbers;
                       for (const Interval span : spans_at(row))
                           write(numbers, span, y_at(row));
                       return numbers;
                   },
                   kind, states_row});
    };
    add(FactColumn::Kind::plain, [](Row& row, Interval span, Coord /*y*/) {
        append(row, {span.first, span.last});
    });
    add(FactColumn::Kind::plain, [](Row& row, Interval span, Coord /*y*/) {
        append(row, span.size() == 1 ? Row{span.first} : Row{span.first, span.last});
    });
    add(FactColumn::Kind::points, [](Row& row, Interval span, Coord y) {
        append(row, {span.first, y, span.last, y});
    });
    add(FactColumn::Kind::points, [](Row& row, Interval span, Coord y) {
        append(row, span.size() == 1 ? Row{span.first, y} : Row{span.first, y, span.last, y});
    });
    constexpr Coord most_listed = 100;
    add(FactColumn::Kind::points, [](Row& row, Interval span, Coord y) {
        for (Coord x = span.first; x <= span.last && span.size() <= most_listed; ++x)
            append(row, {x, y});
    });
    add(FactColumn::Kind::plain, [](Row& row, Interval span, Coord /*y*/) {
        for (Coord x = span.first; x <= span.last && span.size() <= most_listed; ++x)
            row.emplace_back(x);
    });
}

void add_crossing_forms(FactTable& table, const Sides& sides,
                        const std::function<Rational(std::size_t)>& y_at) {
    const auto why = [=](std::size_t row) {
        const Rational y = y_at(row);
        return Reason{fmt::format("each edge that reaches above scan line {} crosses it once.", Show()(y)),
                      join(crossed_at(*sides, y, Counting::half_open), "; ",
                           [&](const Side& side) { return "x = " + side.arithmetic_at(y); })};
    };
    for (const Counting counting : {Counting::half_open, Counting::turns_twice, Counting::all}) {
        const auto add = [&](const std::string& name, const std::string& called, std::size_t item,
                             auto write) -> FactColumn& {
            return table.add({.name = name,
                              .called = called,
                              .at =
                                  [=](std::size_t row) {
                                      Row numbers;
                                      for (const Side& side : crossed_at(*sides, y_at(row), counting))
                                          append(numbers, write(side, y_at(row)));
                                      return numbers;
                                  },
                              .states = states_row,
                              .unordered = item,
                              .is_derived = counting != Counting::half_open,
                              .why = why});
        };
        const std::string called =
            "x|crossing|crossings|intersection|intersections|xintersections|intercepts";
        add("the crossings", called, 1,
            [](const Side& side, const Rational& y) { return Row{side.x_at(y)}; });
        add("the crossings", called, 2, [](const Side& side, const Rational& y) {
            return Row{side.x_at(y), y};
        }).kind = FactColumn::Kind::points;
        for (const std::string_view form : entry_forms) {
            add("the active edges", "aet|ael", form.size(),
                [form](const Side& side, const Rational& y) { return entry_of(side, form, y); });
            if (counting == Counting::half_open)
                add("the new edges", "", form.size(), [form](const Side& side, const Rational& y) {
                    return side.low.y == y ? entry_of(side, form, y) : Row();
                }).states = states_nothing;
        }
    }
    // The two ends of a scan line's crossings, each in a column of its own.
    for (const bool is_left : {true, false}) {
        const auto outermost = [=](Counting counting) {
            return [=](std::size_t row) {
                const std::vector<Side> crossed = crossed_at(*sides, y_at(row), counting);
                return crossed.empty() ? Row()
                                       : Row{(is_left ? crossed.front() : crossed.back()).x_at(y_at(row))};
            };
        };
        table.add({.name = is_left ? "the left crossing" : "the right crossing",
                   .called = is_left ? "xl|xleft|leftx|left|x1" : "xr|xright|rightx|right|x2",
                   .at = outermost(Counting::all),
                   .states = is_left ? states_x : states_y,
                   .or_else = outermost(Counting::half_open),
                   .why = why});
    }
}

Reason reason_for_spans(const Runs& runs, Coord y) {
    const auto row = runs.find(y);
    return {fmt::format("scan line {} fills {}.", y,
                        row == runs.end() ? "no pixel" : "x = " + join(row->second, ", ", describe_run))};
}

/// A row for each span, as it is and as it joins its neighbours.
FactTable span_table(const Runs& runs) {
    std::vector<Rect> spans;
    for (const auto& [y, row] : runs)
        for (const Interval run : row)
            spans.push_back(span_rect(y, run));
    const auto shared = std::make_shared<const std::vector<Rect>>(std::move(spans));
    FactTable table{FactTable::Role::working, FactTable::Order::any, shared->size()};
    table.why = [shared](std::size_t row) {
        const Rect& span = (*shared)[row];
        return reason_for_spans({{span.rows.first, {span.columns}}}, span.rows.first);
    };
    table.add(
        {"y", "scanline|line|row", [shared](std::size_t row) { return Row{(*shared)[row].rows.first}; }});
    table.add({.name = "the span's first x",
               .called = std::string(first_names),
               .at = [shared](std::size_t row) { return Row{(*shared)[row].columns.first}; },
               .states = states_x});
    table.add({.name = "the span's last x",
               .called = std::string(last_names),
               .at = [shared](std::size_t row) { return Row{(*shared)[row].columns.last}; },
               .states = states_y});
    return table;
}

/// A row for each scan line. Returns null if the fill is too large.
FactTable* add_scan_lines(const Trace& trace, Interval lines, Facts& facts) {
    Coord written = 0;
    for (const Write& write : trace.writes)
        written += write.area.area();
    if (written > most_pixels_to_tabulate || lines.size() > most_pixels_to_tabulate)
        return nullptr;
    const auto runs = std::make_shared<const Runs>(lit_runs(trace));
    Coord count = 0;
    for (const auto& [y, row] : *runs)
        for (const Interval run : row)
            count += run.size();
    facts.add_constant("the number of pixels", "total|totalpixels|pixelsfilled", {count},
                       "the spans' lengths, added up");
    if (std::any_of(runs->begin(), runs->end(), [](const auto& row) { return row.second.size() > 1; }))
        facts.tables.push_back(span_table(*runs));

    FactTable& table = facts.tables.emplace_back(
        FactTable{FactTable::Role::answer, FactTable::Order::any, static_cast<std::size_t>(lines.size())});
    const auto y_at = [lines](std::size_t row) { return lines.first + static_cast<Coord>(row); };
    const auto spans_at = [=](std::size_t row) {
        return runs->contains(y_at(row)) ? runs->at(y_at(row)) : std::vector<Interval>();
    };
    table.is_spare = [=](std::size_t row) { return !runs->contains(y_at(row)); };
    table.why = [=](std::size_t row) { return reason_for_spans(*runs, y_at(row)); };
    table.add({"y", "scanline|line|row", [=](std::size_t row) { return Row{y_at(row)}; }});
    add_span_forms(table, y_at, spans_at);
    for (const bool is_first : {true, false})
        table.add({.name = is_first ? "the span's first x" : "the span's last x",
                   .called = std::string(is_first ? first_names : last_names),
                   .at =
                       [=](std::size_t row) {
                           const std::vector<Interval> spans = spans_at(row);
                           return spans.size() == 1 ? Row{is_first ? spans[0].first : spans[0].last} : Row();
                       },
                   .states = is_first ? states_x : states_y});
    table.add({.name = "the number of pixels",
               .called = "count",
               .at =
                   [=](std::size_t row) {
                       Coord pixels = 0;
                       for (const Interval span : spans_at(row))
                           pixels += span.size();
                       return Row{pixels};
                   },
               .is_derived = true});
    return &table;
}

} // namespace

void add_polygon_fill_facts(const Question& question, const Trace& trace, Facts& facts) {
    facts.listed_parts = {everywhere};
    facts.tables.push_back(table_of(trace, rows_of(trace)));
    facts.tables.back().call("y", "scanline");
    if (question.drawn || question.points("points").size() > most_sides_to_tabulate) {
        add_scan_lines(trace, written_bounds(trace).rows, facts);
        return;
    }
    const std::vector<Vec2> vertices = question.points("points");
    const Sides sides = sides_of(vertices);
    const Box box = box_around(vertices);
    add_vertices(question, trace, facts);
    facts.tables.push_back(edge_table(sides));
    facts.add_constant("the scan lines", "y|scanlines", {box.y_min, box.y_max}).is_derived = true;
    facts.add_constant("the scan lines", "y|scanlines", {box.y_min, box.y_max - 1}).is_derived = true;

    const Interval lines = pixels_around(box).rows;
    FactTable* table = add_scan_lines(trace, lines, facts);
    if (table == nullptr)
        return;
    const Rational offset(question.options.sampling == Sampling::half_scanline ? 1 : 0, 2);
    const auto y_at = [=](std::size_t row) { return offset + lines.first + row; };
    if (offset != 0)
        table->add({"y", "scanline|line", [=](std::size_t row) { return Row{y_at(row)}; }});
    add_crossing_forms(*table, sides, y_at);
    // Two spans may touch, as at the foot of a notch.
    add_span_forms(
        *table, [lines](std::size_t row) { return lines.first + static_cast<Coord>(row); },
        [=, joined = table->column("the spans")->at](std::size_t row) {
            const Row ends = joined(row);
            const std::vector<Side> crossed = crossed_at(*sides, y_at(row), Counting::half_open);
            std::vector<Interval> spans;
            for (std::size_t i = 0; i < ends.size(); i += 2) {
                spans.push_back({std::get<Coord>(ends[i]), std::get<Coord>(ends[i + 1])});
                for (const Side& side : crossed)
                    if (const Coord x = side.x_at(y_at(row)).ceil();
                        x > spans.back().first && x <= spans.back().last)
                        spans.push_back({x, std::exchange(spans.back().last, x - 1)});
            }
            return spans;
        });
}

void add_seed_fill_facts(const Question& question, const Trace& trace, Facts& facts) {
    facts.listed_parts = {everywhere};
    FactTable& steps = facts.tables.emplace_back(table_of(trace, rows_of(trace)));
    steps.call("(x, y)", "pixel|point");
    if (question.has("seed"))
        facts.add_point("the seed", "seed", exact(question.point("seed")));
    add_vertices(question, trace, facts);
    add_scan_lines(trace, written_bounds(trace).rows, facts);
}

} // namespace rasterscope
