#include "check/finding.hpp"

#include "catalog/catalog.hpp"

namespace rasterscope {
namespace {

std::string sentence_of(const Mismatch& m) {
    if (m.line == 0)
        return m.column == "the verdict"
                   ? fmt::format("The verdict is missing: it should be {}.", m.expected)
                   : fmt::format("Row {} is missing: it should be {}.", m.row, m.expected);
    const std::string place =
        m.row == 0 ? fmt::format("Line {}", m.line) : fmt::format("Row {} (line {})", m.row, m.line);
    if (m.expected.empty())
        return fmt::format("{} should not be there: {}.", place, m.given);
    if (m.column.empty())
        return fmt::format("{} has a pixel twice, where {} may be meant.", place, m.expected);
    return fmt::format("{} differs: {} is {}, and should be {}.", place, m.column,
                       m.given.empty() ? "empty" : m.given, m.expected);
}

/// "Line 4", "Lines 4 to 7, 9".
std::string lines_named(const std::vector<std::size_t>& lines) {
    constexpr std::size_t most = 12;
    std::vector<Interval> runs;
    for (const std::size_t number : lines)
        if (const auto line = static_cast<Coord>(number); !runs.empty() && runs.back().last + 1 == line)
            runs.back().last = line;
        else
            runs.push_back({line, line});
    return fmt::format("{} {}{}", lines.size() == 1 ? "Line" : "Lines",
                       join(std::span(runs).first(std::min(runs.size(), most)), ", ",
                            [](Interval run) {
                                return run.size() == 1 ? std::to_string(run.first)
                                                       : fmt::format("{} to {}", run.first, run.last);
                            }),
                       runs.size() > most ? " and more" : "");
}

std::string sentence_of(const std::vector<Unchecked>& unchecked) {
    constexpr std::size_t most = 20;
    std::vector<std::string> places;
    for (auto one = unchecked.begin(); one != unchecked.end() && places.size() <= most; ++one)
        if (const std::string place = fmt::format("line {}, {}", one->line, in_quotes(one->text));
            places.empty() || places.back() != place)
            places.push_back(places.size() == most ? "and more" : place);
    return fmt::format("{} not checked: {}.",
                       count_of(std::ssize(unchecked), "number") + (unchecked.size() == 1 ? " was" : " were"),
                       join(places, "; "));
}

void add_difference(const Finding& finding, std::vector<std::string>& sentences) {
    const Mismatch& mismatch = *finding.mismatch;
    const bool is_placed = mismatch.row != 0 || mismatch.line != 0;
    if (is_placed)
        sentences.push_back(sentence_of(mismatch));
    if (!mismatch.rule.empty())
        sentences.push_back(
            fmt::format("The rule{}: {}", is_placed ? "" : " for " + mismatch.expected, mismatch.rule));
    if (!mismatch.arithmetic.empty())
        sentences.push_back(fmt::format("The arithmetic: {}.", mismatch.arithmetic));
    if (const bool is_one = finding.carried.size() == 1; !finding.carried.empty())
        sentences.push_back(fmt::format("{} only {} an earlier slip forward.", lines_named(finding.carried),
                                        is_one ? "carries" : "carry"));
    if (const bool is_one = finding.also_wrong.size() == 1; !finding.also_wrong.empty())
        sentences.push_back(
            fmt::format("{} {} wrong too.", lines_named(finding.also_wrong), is_one ? "is" : "are"));
}

std::string listed(const std::vector<Point>& pixels, std::string_view kind) {
    constexpr std::size_t most = 8;
    return fmt::format("{} {}: {}{}.", count_of(std::ssize(pixels), "pixel"), kind,
                       join(std::span(pixels).first(std::min(pixels.size(), most)), " ", Show()),
                       pixels.size() > most ? " and more" : "");
}

} // namespace

Finding without_next_row(Finding finding) {
    if (finding.is_unfinished) {
        finding.mismatch.reset();
        finding.missing.clear();
        finding.diagnosis.clear();
    }
    return finding;
}

std::vector<std::string> sentences_of(const Finding& finding, const Variant& asked) {
    const std::string method = describe_method(*asked.algorithm, asked.options);
    const std::string conventions =
        join(finding.conventions, "; ", [](const Convention& one) { return one.words; });
    std::vector<std::string> sentences;
    if (finding.verdict == Finding::Verdict::other_convention) {
        sentences = {fmt::format("Right under another convention: {}.", conventions),
                     fmt::format("It differs from {}.", method)};
    } else {
        sentences = {finding.verdict == Finding::Verdict::right
                         ? fmt::format("Right: {} compared with {}.", finding.compared, method)
                     : finding.is_unfinished
                         ? fmt::format("Unfinished, and right as far as it goes: {} compared with {}.",
                                       finding.compared, method)
                         : fmt::format("Different from {}.", method)};
        if (!conventions.empty())
            sentences.push_back(fmt::format("It follows another convention: {}.", conventions));
    }
    if (!finding.missing.empty())
        sentences.push_back(listed(finding.missing, "missing"));
    if (!finding.extra.empty())
        sentences.push_back(listed(finding.extra, "extra"));
    if (finding.mismatch)
        add_difference(finding, sentences);
    if (!finding.diagnosis.empty())
        sentences.push_back(finding.diagnosis);
    if (!finding.unchecked.empty())
        sentences.push_back(sentence_of(finding.unchecked));
    return sentences;
}

std::string_view name_of(Finding::Verdict verdict) {
    return verdict == Finding::Verdict::right       ? "right"
           : verdict == Finding::Verdict::different ? "different"
                                                    : "other-convention";
}

Marks marks_of(const Finding& finding) {
    constexpr std::size_t most = 900;
    Marks marks;
    const auto point_out = [&](const std::optional<Vec2>& at, Role role, const std::string& label) {
        if (at)
            marks.push_back(is_whole(*at) ? cell_mark(pixel_at(*at), role, label)
                                          : dot_mark(*at, role, label));
    };
    if (const std::optional<Mismatch>& mismatch = finding.mismatch) {
        const bool same = mismatch->given_at == mismatch->expected_at;
        point_out(mismatch->expected_at, same ? Role::current : Role::chosen,
                  same ? fmt::format("row {}", mismatch->row) : "expected");
        point_out(same ? std::nullopt : mismatch->given_at, Role::passed, "yours");
    }
    for (std::size_t i = 0; i < std::min(finding.missing.size(), most); ++i)
        marks.push_back(cell_mark(finding.missing[i], Role::chosen));
    for (std::size_t i = 0; i < std::min(finding.extra.size(), most); ++i)
        marks.push_back(cell_mark(finding.extra[i], Role::passed));
    return marks;
}

} // namespace rasterscope
