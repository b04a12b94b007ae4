#include "check/finding_report.hpp"

#include "io/reports/json_text.hpp"
#include "io/trace_report.hpp"
#include "problem/spelling.hpp"

#include <map>

namespace rasterscope {
namespace {

std::string mismatch_json(const Mismatch& mismatch) {
    const auto count = [](std::size_t number) { return number == 0 ? "null" : std::to_string(number); };
    const auto words = [](const std::string& text) { return text.empty() ? "null" : json_string(text); };
    const auto place = [](const std::optional<Vec2>& at) { return at ? json_point(*at) : "null"; };
    return fmt::format(
        R"({{"row": {}, "line": {}, "column": {}, "given": {}, "expected": {}, "rule": {}, "arithmetic": {}, "given_at": {}, "expected_at": {}}})",
        count(mismatch.row), count(mismatch.line), words(mismatch.column), words(mismatch.given),
        words(mismatch.expected), words(mismatch.rule), words(mismatch.arithmetic), place(mismatch.given_at),
        place(mismatch.expected_at));
}

/// The lit pixels round the first that is at fault. Empty if none is.
std::string fault_picture(const Finding& finding, const Trace& trace, YAxis y_axis) {
    std::vector<Point> missing = finding.missing;
    std::vector<Point> extra = finding.extra;
    const std::optional<Mismatch>& mismatch = finding.mismatch;
    const bool only_numbers = mismatch && mismatch->given_at == mismatch->expected_at;
    if (mismatch && mismatch->expected_at)
        missing.push_back(pixel_at(*mismatch->expected_at));
    if (mismatch && mismatch->given_at && !only_numbers)
        extra.push_back(pixel_at(*mismatch->given_at));
    if (!trace.draws || (missing.empty() && extra.empty()))
        return "";

    const Point middle = missing.empty() ? extra.front() : missing.front();
    const Rect near = rect_between(middle - Point{20, 14}, middle + Point{20, 14});
    std::map<Point, char> symbols;
    Rect bounds;
    const auto put = [&](Point p, char symbol) {
        if (near.contains(p)) {
            symbols[p] = symbol;
            bounds = hull(bounds, rect_between(p, p));
        }
    };
    for_each_lit_pixel(trace, [&](Point p) { put(p, '#'); });
    for (const Point p : missing)
        put(p, only_numbers ? '!' : '?');
    for (const Point p : extra)
        put(p, 'x');
    return fmt::format(
        "\n{}{}\n",
        text_grid(bounds, y_axis, [&](Point p) { return symbols.contains(p) ? symbols.at(p) : '.'; }),
        only_numbers ? "! is the pixel of that row." : "? should be lit, and x should not.");
}

} // namespace

void write_finding(std::ostream& out, const Finding& finding, const Variant& asked, const Trace& trace,
                   YAxis y_axis) {
    const std::string picture =
        finding.verdict == Finding::Verdict::different ? fault_picture(finding, trace, y_axis) : "";
    out << join(sentences_of(finding, asked), "\n") << '\n' << picture;
}

std::vector<std::string> finding_members(const Finding& finding, const Question& asked, const Finding* told) {
    const auto pixels = [](const std::vector<Point>& all) {
        return "[" + join(all, ", ", [](Point p) { return json_point(to_vec2(p)); }) + "]";
    };
    const auto lines = [](const std::vector<std::size_t>& all) {
        return "[" + join(all, ", ", [](std::size_t line) { return std::to_string(line); }) + "]";
    };
    return {R"("algorithm": )" + json_string(asked.algorithm->id),
            R"("problem": )" + json_string(spelling_of(asked)),
            R"("verdict": )" + json_string(name_of(finding.verdict)),
            R"("conventions": {)" +
                join(finding.conventions, ", ",
                     [](const Convention& one) {
                         return json_string(one.name) + ": " + json_string(one.value);
                     }) +
                "}",
            R"("difference": )" + (finding.mismatch ? mismatch_json(*finding.mismatch) : "null"),
            R"("unfinished": )" + std::string(finding.is_unfinished ? "true" : "false"),
            R"("checked": )" + std::to_string(finding.checked),
            R"("unchecked": [)" +
                join(finding.unchecked, ", ",
                     [](const Unchecked& one) {
                         return fmt::format(R"({{"line": {}, "text": {}}})", one.line, json_string(one.text));
                     }) +
                "]",
            R"("carried": )" + lines(finding.carried),
            R"("also_wrong": )" + lines(finding.also_wrong),
            R"("missing": )" + pixels(finding.missing),
            R"("extra": )" + pixels(finding.extra),
            R"("diagnosis": )" + (finding.diagnosis.empty() ? "null" : json_string(finding.diagnosis)),
            R"("message": )" +
                json_string(join(
                    sentences_of(told != nullptr ? *told : finding, {asked.algorithm, asked.options}), " "))};
}

std::string finding_json(const Finding& finding, const Question& asked, std::string_view indent,
                         const Finding* told) {
    return fmt::format("{{\n{0}  {1}\n{0}}}", indent,
                       join(finding_members(finding, asked, told), fmt::format(",\n{}  ", indent)));
}

} // namespace rasterscope
