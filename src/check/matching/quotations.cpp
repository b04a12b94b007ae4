#include "check/matching/ledger.hpp"
#include "input/error.hpp"
#include "input/limits.hpp"
#include "problem/worked/writing.hpp"

#include <sstream>

namespace rasterscope {
namespace {

/// A line's words, with a mark for each number.
std::string skeleton_of(std::span<const AnswerToken> line) {
    std::string skeleton;
    for (const AnswerToken& token : line)
        skeleton += token.is_number() ? "#" : token.is_word() ? token.text : "";
    return skeleton;
}

bool has_numbers(const std::string& skeleton) {
    return skeleton.find('#') != std::string::npos;
}

/// The program's own reports that the answer may be a copy of: those whose title or header it has.
std::vector<std::string> own_texts(const Ledger& ledger) {
    const Solution& solution = ledger.solution;
    const Report report{*solution.question.algorithm, solution.question.options, solution.trace,
                        Show(solution.trace.notation)};
    const auto has = [&](std::string_view text) {
        return ledger.answer.typed.find(text) != std::string_view::npos;
    };
    const bool is_latex = has("\\begin{");
    std::vector<std::string> texts;
    if (solution.trace.size() > limits::worked_steps)
        return texts;
    const auto add = [&](TableFormat format) {
        std::ostringstream out;
        write_report(out, report, format);
        texts.push_back(out.str());
    };
    if (has(report.algorithm.title) || is_latex) {
        add(is_latex ? TableFormat::latex : TableFormat::table);
        try {
            const WorkedSolution working = working_of(solution.question, solution.trace, report.show);
            for (const TableFormat format : is_latex ? std::vector{TableFormat::latex}
                                                     : std::vector{TableFormat::table, TableFormat::markdown})
                texts.push_back(written(working, format));
        } catch (const Error&) {
            return texts; // It is too long to have been written out.
        }
    }
    if (has(join(solution.trace.columns, ",")))
        add(TableFormat::csv);
    if (has("|---") || has("|:--"))
        add(TableFormat::markdown);
    return texts;
}

/// Pairs of the answer's lines and the text's own, if they have the same lines with numbers in the same
/// order.
std::vector<std::pair<std::size_t, std::size_t>> copied_lines(const Answer& answer, const Answer& own) {
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    std::size_t line = 0;
    for (std::size_t i = 0; i < own.lines.size(); ++i) {
        const std::string skeleton = skeleton_of(own.tokens_of(own.lines[i]));
        if (skeleton.empty())
            continue;
        while (line < answer.lines.size() && skeleton_of(answer.tokens_of(answer.lines[line])) != skeleton)
            ++line;
        if (line == answer.lines.size())
            return {};
        if (has_numbers(skeleton))
            pairs.emplace_back(line, i);
        ++line;
    }
    return pairs;
}

std::optional<Copy> copy_in(const Ledger& ledger) {
    const Answer& answer = ledger.answer;
    const std::vector<std::string> texts = own_texts(ledger);
    Answer own;
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    for (const std::string& text : texts) {
        Answer other = text.size() <= limits::answer_bytes / 2 ? read_answer(text) : Answer();
        if (auto copied = copied_lines(answer, other); copied.size() > pairs.size()) {
            pairs = std::move(copied);
            own = std::move(other);
        }
    }
    if (pairs.empty())
        return std::nullopt;

    Copy copy{std::vector<bool>(answer.lines.size() + 1)};
    for (const auto& [line, own_line] : pairs) {
        const auto theirs = own.tokens_of(own.lines[own_line]);
        auto expected = theirs.begin();
        copy.has_line[line + 1] = true;
        for (const AnswerToken& token : answer.tokens_of(answer.lines[line])) {
            if (!token.is_number())
                continue;
            expected =
                std::find_if(expected, theirs.end(), [](const AnswerToken& one) { return one.is_number(); });
            if (token.text != expected->text && !answer.numerals[token.numeral].amount.stands_for(
                                                    own.numerals[expected->numeral].amount.value))
                copy.slips.push_back({{.line = line + 1,
                                       .column = "a number",
                                       .given = token.text,
                                       .expected = expected->text,
                                       .span = token.span}});
            ++expected;
        }
    }
    return copy;
}

void record_copy(Ledger& ledger, const Copy& copy) {
    for (std::size_t i = 0; i < ledger.answer.numerals.size(); ++i)
        if (copy.has_line[ledger.answer.numerals[i].line])
            ledger.standings[i] = Status::compared;
    for (std::size_t i = 0; i < ledger.answer.claims.size(); ++i)
        ledger.taken[i] = ledger.taken[i] || copy.has_line[ledger.answer.claims[i].line];
    ledger.is_complete = ledger.is_quotation = true;
}

} // namespace

void match_faultless_copy(Ledger& ledger) {
    ledger.copy = copy_in(ledger);
    if (ledger.copy && ledger.copy->slips.empty())
        record_copy(ledger, *ledger.copy);
}

void match_copy(Ledger& ledger) {
    const std::optional<Copy>& copy = ledger.copy;
    if (!copy)
        return;
    std::map<std::size_t, bool> is_explained; // by line
    for (const Slip& slip : copy->slips)
        is_explained[slip.mismatch.line] = false;
    std::erase_if(ledger.slips, [&](const Slip& slip) {
        return slip.mismatch.column == "the verdict" ||
               (copy->has_line[slip.mismatch.line] && !is_explained.contains(slip.mismatch.line));
    });
    for (const Slip& slip : ledger.slips)
        is_explained[slip.mismatch.line] = true;
    std::copy_if(copy->slips.begin(), copy->slips.end(), std::back_inserter(ledger.slips),
                 [&](const Slip& slip) { return !is_explained[slip.mismatch.line]; });
    record_copy(ledger, *copy);
    ledger.finding = {};
}

} // namespace rasterscope
