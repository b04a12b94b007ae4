#include "catalog/catalog.hpp"
#include "input/overloaded.hpp"
#include "io/reports/json_text.hpp"
#include "io/trace_report.hpp"

#include "geometry/lattice.hpp"
#include <utility>

namespace rasterscope {
namespace {

std::string cell_json(const Value& value) {
    return std::visit(Overloaded{[](std::monostate) { return std::string("null"); },
                                 [](bool yes) { return std::string(yes ? "true" : "false"); },
                                 [](Coord number) { return std::to_string(number); },
                                 [](double number) { return json_number(number); },
                                 [](const Rational& number) {
                                     return number.is_whole() ? number.fraction()
                                                              : json_number(static_cast<double>(number));
                                 },
                                 [](const std::string& text) { return json_string(text); }},
                      value);
}

std::string result_json(const Result& result) {
    const auto segment = [](const ExactSegment& part) {
        return fmt::format("[{}, {}]", json_point(to_vec2(part.from)), json_point(to_vec2(part.to)));
    };
    const auto row = [](const Row& values) { return fmt::format("[{}]", join(values, ", ", cell_json)); };
    const auto ring = [](const Ring& points) {
        return fmt::format("[{}]", join(to_polygon(points).points, ", ", json_point));
    };
    return std::visit(
        Overloaded{
            [](const Value& value) { return cell_json(value); }, row,
            [&](const std::vector<Row>& rows) { return fmt::format("[{}]", join(rows, ", ", row)); },
            [&](const std::vector<Ring>& rings) { return fmt::format("[{}]", join(rings, ", ", ring)); },
            [&](const std::vector<ExactSegment>& parts) {
                return fmt::format("[{}]", join(parts, ", ", segment));
            }},
        result.value);
}

std::string table_json(const SideTable& table) {
    return fmt::format(R"(    {{"title": {}, "columns": [{}], "rows": {}}})", json_string(table.title),
                       join(table.columns, ", ", json_string), result_json({"rows", table.rows}));
}

} // namespace

void write_json(std::ostream& out, const Report& report) {
    const Trace& trace = report.trace;
    check_listable(trace);
    const auto option = [&](std::string_view name) {
        return fmt::format("\"{}\": {}", option_named(name).key(),
                           json_string(option_named(name).get(report.options)));
    };
    out << fmt::format("{{\n  \"algorithm\": \"{}\",\n  \"problem\": {},\n  \"options\": {{{}}},\n  "
                       "\"columns\": [{}],\n  \"steps\": [",
                       report.algorithm.id, report.problem.empty() ? "null" : json_string(report.problem),
                       join(report.algorithm.options, ", ", option), join(trace.columns, ", ", json_string));
    for (std::size_t step = 0; step < trace.size() && out; ++step) {
        const Row row = trace.row(step, report.show);
        out << (step == 0 ? "\n    {" : ",\n    {");
        for (std::size_t i = 0; i < row.size(); ++i)
            out << (i == 0 ? "\"" : ", \"") << trace.columns[i] << "\": " << cell_json(row[i]);
        out << '}';
    }
    out << (trace.size() == 0 ? "]" : "\n  ]");
    for (const Result& result : trace.results)
        out << ",\n  \"" << result.name << "\": " << result_json(result);
    if (!trace.tables.empty())
        out << ",\n  \"tables\": [\n" << join(trace.tables, ",\n", table_json) << "\n  ]";
    if (trace.draws) {
        out << ",\n  \"pixels\": [";
        const char* separator = "";
        for_each_lit_pixel(trace, [&](Point p) {
            out << fmt::format("{}[{}, {}]", std::exchange(separator, ", "), p.x, p.y);
        });
        out << ']';
    }
    out << "\n}\n";
}

} // namespace rasterscope
