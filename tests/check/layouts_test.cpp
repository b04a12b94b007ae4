#include "catalog/catalog.hpp"
#include "check/check.hpp"
#include "problem/practice/fresh_problems.hpp"
#include "problem/spelling.hpp"
#include "problem/worked/workings.hpp"
#include "support/testing.hpp"

namespace rasterscope {
namespace {

using Cellblock = std::vector<std::vector<std::string>>;

/// A trace's table, with each number that a slip may be made in between « and ».
struct WrittenTable {
    std::vector<std::string> names;
    Cellblock rows;
    std::string result;
};

std::string marked(const std::string& text) {
    std::string out;
    for (std::size_t i = 0; i < text.size();) {
        const std::size_t end = std::min(text.find_first_not_of("-0123456789./", i), text.size());
        const bool is_number = end > i && std::isdigit(static_cast<unsigned char>(text[end - 1])) != 0 &&
                               (i == 0 || std::isalpha(static_cast<unsigned char>(text[i - 1])) == 0);
        out += is_number ? "«" + text.substr(i, end - i) + "»" : text.substr(i, std::max(end, i + 1) - i);
        i = std::max(end, i + 1);
    }
    return out;
}

WrittenTable sheet_of(const Trace& trace, const Show& show) {
    WrittenTable sheet{{trace.columns.begin(), trace.columns.end()}, {}, {}};
    for (std::size_t step = 0; step < trace.size(); ++step) {
        sheet.rows.push_back(show.cells(trace.row(step, show)));
        for (std::size_t i = 0; i < sheet.names.size(); ++i)
            if (sheet.names[i] != "k" && sheet.names[i] != "region")
                sheet.rows.back()[i] = marked(sheet.rows.back()[i]);
    }
    if (const auto* points = result_named<std::vector<Row>>(trace, "points"))
        sheet.result =
            join(*points, "\n", [&](const Row& point) { return marked(in_brackets(point, show)); });
    else if (const auto* owners = result_named<std::vector<Row>>(trace, "owners"))
        sheet.result = join(*owners, "\n", [&](const Row& owner) { return marked(join(owner, " ", show)); });
    else if (const auto* segments = result_named<std::vector<ExactSegment>>(trace, "segments"))
        sheet.result =
            segments->empty()
                ? "The line is rejected."
                : join(*segments, "\n", [&](const ExactSegment& part) {
                      return marked(fmt::format("Visible from {} to {}", show(part.from), show(part.to)));
                  });
    else if (const auto* rings = result_named<std::vector<Ring>>(trace, "polygons"))
        sheet.result = join(*rings, "\n", [&](const Ring& ring) {
            return "Final vertices: " + marked(join(ring, ", ", show));
        });
    else if (const Value* inside = result_named<Value>(trace, "inside"))
        sheet.result = *inside == Value(true) ? "It is inside." : "It is outside.";
    else if (trace.draws && sheet.names.back() != "pixels") {
        std::vector<Point> pixels;
        for_each_lit_pixel(trace, [&](Point p) { pixels.push_back(p); });
        sheet.result = join(pixels, "\n", [](Point p) { return marked(Show()(p)); });
    }
    return sheet;
}

std::string lines_of(const Cellblock& rows, std::string_view before, std::string_view between,
                     std::string_view after) {
    return join(rows, "", [&](const std::vector<std::string>& row) {
        return fmt::format("{}{}{}\n", before, join(row, between), after);
    });
}

std::string named_steps(const WrittenTable& sheet, std::string_view between) {
    std::string text;
    for (std::size_t step = 0; step < sheet.rows.size(); ++step) {
        text += fmt::format("Step {}:", step + 1);
        for (std::size_t i = 0; i < sheet.names.size(); ++i)
            if (sheet.rows[step][i].find("«") != std::string::npos)
                text += fmt::format(" {} = {}{}", sheet.names[i], sheet.rows[step][i], between);
        text += '\n';
    }
    return text;
}

std::vector<std::string> layouts_of(const WrittenTable& sheet, bool walks) {
    std::vector<std::string> strange(sheet.names.size());
    for (std::size_t i = 0; i < strange.size(); ++i)
        strange[i] = fmt::format("Spalte {}", static_cast<char>('S' + i % 4));
    const std::string result = walks ? "" : '\n' + sheet.result;
    std::vector<std::string> layouts{
        lines_of({sheet.names}, "", "\t", "") + lines_of(sheet.rows, "", "\t", ""),
        "# My answer\n\n" + lines_of({sheet.names}, "| ", " | ", " |") + "|--|--|\n" +
            lines_of(sheet.rows, "| ", " | ", " |") + result,
        lines_of({sheet.names}, "", " & ", " \\\\ \\hline") + lines_of(sheet.rows, "", " & ", " \\\\"),
        lines_of({strange}, "", ";", "") + lines_of(sheet.rows, "", ";", "") + result};
    if (!sheet.result.empty())
        layouts.push_back(sheet.result);
    if (!walks)
        return layouts;

    Cellblock turned(sheet.names.size());
    for (std::size_t i = 0; i < turned.size(); ++i) {
        turned[i].push_back(sheet.names[i]);
        for (const std::vector<std::string>& row : sheet.rows)
            turned[i].push_back(row[i]);
    }
    append(layouts, {lines_of(sheet.rows, "", "\t", ""), lines_of(turned, "| ", " | ", " |"),
                     named_steps(sheet, ","), named_steps(sheet, "\n ")});
    return layouts;
}

std::string unmarked(std::string text) {
    for (const std::string_view mark : {"«", "»"})
        for (std::size_t at = 0; (at = text.find(mark, at)) != std::string::npos;)
            text.erase(at, mark.size());
    return text;
}

/// The text with one marked number changed, and that number's line.
std::pair<std::string, std::size_t> with_slip(std::string text, Dice& dice) {
    std::vector<std::size_t> starts;
    for (std::size_t at = 0; (at = text.find("«", at)) != std::string::npos;)
        starts.push_back(at += std::string_view("«").size());
    const std::size_t start = starts[dice.between(0, std::ssize(starts) - 1)];
    const std::size_t length = text.find_first_not_of("-0123456789", start) - start;
    const std::string digits = text.substr(start, length);
    if (length == 4 && digits.find_first_not_of("01") == std::string::npos)
        text[start + dice.between(0, 3)] ^= 1;
    else
        text.replace(
            start, length,
            std::to_string(std::stoll(digits) + dice.between(1, 3) * (dice.between(0, 1) == 0 ? 1 : -1)));
    return {unmarked(text),
            1 + std::count(text.begin(), text.begin() + static_cast<std::ptrdiff_t>(start), '\n')};
}

} // namespace

TEST_CASE("in any layout a right answer is right and a changed number is never passed in silence") {
    FreshProblems supply(11);
    Dice dice(11);
    int slips = 0;
    int placed = 0;
    for (const Algorithm& algorithm : catalog())
        for (int round = 0; round < 2 && can_be_checked(algorithm); ++round) {
            const Exercise exercise(supply.next(algorithm).question);
            const Answers::Form form = answers_of(algorithm).form;
            const WrittenTable sheet = sheet_of(
                *exercise.trace, Show(round % 2 == 0 && !algorithm.reads("tolerance") ? Notation::fractions
                                                                                      : Notation::decimals));
            for (const std::string& layout :
                 layouts_of(sheet, form == Answers::Form::line || form == Answers::Form::curve)) {
                INFO(spelling_of(exercise.question) << "\n" << unmarked(layout));
                const Finding right = check_answer(exercise, unmarked(layout));
                INFO(join(sentences_of(right, exercise.asked), " "));
                CHECK(right.verdict == Finding::Verdict::right);
                for (int tries = 0; tries < 2 && layout.find("«") != std::string::npos; ++tries) {
                    const auto [text, at] = with_slip(layout, dice);
                    const std::size_t line = at;
                    const Finding found = check_answer(exercise, text);
                    const bool is_placed = found.verdict != Finding::Verdict::right && found.mismatch &&
                                           found.mismatch->line == line;
                    const bool is_listed =
                        std::any_of(found.unchecked.begin(), found.unchecked.end(),
                                    [&](const Unchecked& one) { return one.line == line; });
                    INFO("changed on line " << line << " to\n"
                                            << text << join(sentences_of(found, exercise.asked), " "));
                    CHECK((is_placed || is_listed));
                    ++slips;
                    placed += is_placed ? 1 : 0;
                }
            }
        }
    CHECK(100 * placed >= 95 * slips);
}

} // namespace rasterscope
