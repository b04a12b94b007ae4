#include "problem/practice/fresh_problems.hpp"

#include "problem/description.hpp"
#include "problem/reader.hpp"

namespace rasterscope {
namespace {

/// Some defaults are too fine to work by hand.
Setting coarsened(Setting setting, const Algorithm& algorithm) {
    for (const auto& [option, value, words] : {std::tuple{"tolerance", "0.5", "with a tolerance of 0.5"},
                                               {"angle-step", "15", "with an angle step of 15 degrees"}})
        if (algorithm.reads(option)) {
            setting.arguments += fmt::format(" --{} {}", option, value);
            setting.wording += fmt::format(", {}", words);
        }
    return setting;
}

/// An algorithm that is alone in its family needs no naming.
std::string wording_of(const Setting& setting, const Algorithm& algorithm) {
    const std::vector<Naming>& all = description_of(algorithm).algorithms;
    const std::string_view said =
        std::find_if(all.begin(), all.end(), [&](const Naming& one) { return one.id == algorithm.id; })->said;
    return all.size() == 1
               ? setting.wording + '.'
               : fmt::format("{}. Method: {}.", setting.wording, said.empty() ? algorithm.title : said);
}

} // namespace

std::optional<FreshProblem> FreshProblems::drawn(const Algorithm& algorithm, const ExamCase& kind,
                                                 bool may_repeat) {
    // Some cases never come about for some algorithms: Bresenham's circle has no ties.
    constexpr int most_draws = 4000;
    constexpr int most_repeats = 30;
    std::set<std::string> tried;
    for (int draws = 0, repeats = 0; draws < most_draws && repeats < most_repeats; ++draws) {
        const Setting setting = coarsened(kind.draw(lots_), algorithm);
        const std::string spelling = fmt::format("{} {}", algorithm.id, setting.arguments);
        if (!tried.insert(spelling).second || (!may_repeat && used_.contains(spelling))) {
            ++repeats;
            continue;
        }
        repeats = 0;
        try {
            Question question = read_question(spelling).question;
            if (kind.suits && !kind.suits(question, trace_of(question)))
                continue;
            used_.insert(spelling);
            return FreshProblem{std::move(question), wording_of(setting, algorithm), kind.name};
        } catch (const Error&) {
            continue; // Such as a seed that fell on its boundary.
        }
    }
    return std::nullopt;
}

FreshProblem FreshProblems::next(const Algorithm& algorithm) {
    const ExamCases cases = description_of(algorithm).cases();
    const auto [turn, is_first] = turns_.try_emplace(algorithm.id);
    if (is_first)
        turn->second = static_cast<std::size_t>(lots_.between(0, std::ssize(cases) - 1));
    for (std::size_t tries = 0; tries < 2 * cases.size(); ++tries)
        if (std::optional<FreshProblem> problem =
                drawn(algorithm, cases[turn->second++ % cases.size()], tries >= cases.size()))
            return std::move(*problem);
    fail("no problem could be made for {}", algorithm.id);
}

} // namespace rasterscope
