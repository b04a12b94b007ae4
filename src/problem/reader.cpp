#include "problem/reader.hpp"

#include "input/edit_distance.hpp"
#include "input/limits.hpp"
#include "input/unicode.hpp"
#include "problem/description.hpp"
#include "problem/reader/binding.hpp"
#include "problem/reader/chains.hpp"
#include "problem/reader/equations.hpp"
#include "problem/reader/labels.hpp"
#include "problem/reader/strange_words.hpp"

#include <climits>

namespace rasterscope {
namespace {

const Algorithm* algorithm_with_id(std::string_view word) {
    const std::string id = lower_case(trimmed(word));
    const auto found =
        std::find_if(catalog().begin(), catalog().end(), [&](const Algorithm& one) { return one.id == id; });
    return found == catalog().end() ? nullptr : &*found;
}

/// Whether there is a letter after the first word.
bool has_words(const Spelling& words) {
    const std::string rest = join(std::span(words.operands).subspan(1), " ");
    return std::any_of(rest.begin(), rest.end(), [](unsigned char c) { return std::isalpha(c) != 0; });
}

[[noreturn]] void fail_with_example(std::string_view fault, const Algorithm& algorithm) {
    fail("{}{} For example: {} {}", fault, fault.ends_with('?') || fault.ends_with('.') ? "" : ".",
         algorithm.id, example_for(algorithm));
}

/// The id, the operand and the flags, each in its place. This is linear, and takes a million vertices.
Reading read_spelt(const Algorithm& algorithm, const Spelling& words) {
    Reading reading{with_flags(algorithm, words.flags)};
    const Given* operand = operand_of(algorithm);
    const std::string text = join(std::span(words.operands).subspan(1), " ");
    if (words.operands.size() > 1 && operand == nullptr)
        fail("{} takes only flags, and was given {}", algorithm.id, in_quotes(text));
    if (words.operands.size() > 1)
        reading.question.givens[operand->name] = parse_value(*operand, text);
    complete(reading.question, reading.notes);
    return reading;
}

[[noreturn]] void fail_unnamed(const Spelling& words) {
    Names ids;
    for (const Algorithm& algorithm : catalog())
        ids.push_back(algorithm.id);
    if (words.operands.size() == 1 || words.operands.front().find('-') != std::string::npos)
        fail_unknown("algorithm", words.operands.front(), ids);
    fail("{} names no algorithm that is known here; choose from {}", in_quotes(trimmed(words.prose)),
         join(ids, ", "));
}

/// Says so if the question names another algorithm too, in words that the chosen one has no use for.
void note_others(const std::vector<Candidate>& candidates, const Tokens& tokens, Reading& reading) {
    const Algorithm& algorithm = *reading.question.algorithm;
    const auto chosen = std::find_if(candidates.begin(), candidates.end(),
                                     [&](const Candidate& one) { return one.algorithm == &algorithm; });
    for (const Candidate& other : candidates)
        if (!other.name.empty() && !algorithm.reads("rule") &&
            std::none_of(chosen->name.begin(), chosen->name.end(), [&](Stretch own) {
                return own.first < other.name[0].end && other.name[0].first < own.end;
            })) {
            reading.notes.push_back(
                fmt::format("{} is named too, and is not worked.",
                            in_quotes(tokens.text(other.name[0].first, other.name[0].end))));
            return;
        }
}

/// Of the families that are only spoken of, keeps the one most spoken of that has a use for every number.
void drop_off_topic(std::vector<Candidate>& candidates, std::vector<Binding>& bindings) {
    const auto rank = [&](std::size_t i) {
        return std::pair(candidates[i].topics > 0 && bindings[i].score >= 0, candidates[i].topics);
    };
    auto best = rank(0);
    for (std::size_t i = 1; i < candidates.size(); ++i)
        best = std::max(best, rank(i));
    for (auto i = std::ssize(candidates); i-- > 0;)
        if (rank(i) < best) {
            candidates.erase(candidates.begin() + i);
            bindings.erase(bindings.begin() + i);
        }
}

/// Keeps the readings that need the fewest guesses. Where a name leaves the family open, a point is never
/// guessed to be something else: "Bresenham from (2, 3)" lacks an end, and is no ellipse.
void drop_far_fetched(const std::vector<Candidate>& candidates, std::vector<Binding>& bindings) {
    for (Binding& binding : bindings)
        if (binding.guesses > 1 &&
            candidates.front().algorithm->family != candidates.back().algorithm->family)
            binding = {.fault = "no word says what its numbers are, or what is to be drawn",
                       .score = INT_MIN};
    for (Binding& binding : bindings)
        if (std::any_of(bindings.begin(), bindings.end(), [&](const Binding& other) {
                return !other.readings.empty() && other.guesses < binding.guesses;
            }))
            binding.readings.clear();
}

[[noreturn]] void fail_with_offers(std::string doubt, const std::vector<Reading>& readings) {
    constexpr std::size_t most = 12;
    std::vector<std::string> offers;
    for (const Reading& reading : std::span(readings).first(std::min(readings.size(), most)))
        offers.push_back(spelling_of(reading.question));
    if (readings.size() > most)
        doubt += fmt::format(" (the first {} are shown)", most);
    throw Ambiguity(std::move(doubt), offers);
}

Reading read_as_set(const Spelling& words, const Algorithm* named) {
    Tokens tokens(words.prose);
    solve_equations(tokens);
    // A theory question before the problem may be all that names its algorithm.
    const std::vector<Candidate> in_all = candidates_in(tokens);
    take_theory(tokens);
    std::vector<Candidate> candidates = candidates_in(tokens);
    const auto is_named = [](const std::vector<Candidate>& some) {
        return !some.empty() && !some.front().name.empty();
    };
    if (candidates.empty() || (!is_named(candidates) && is_named(in_all)))
        candidates = in_all;
    if (named != nullptr && named->id.find('-') != std::string_view::npos)
        std::erase_if(candidates,
                      [&](const Candidate& one) { return one.algorithm->family != named->family; });
    if (candidates.empty())
        fail_unnamed(words);

    std::vector<Binding> bindings;
    for (const Candidate& candidate : candidates)
        try {
            bindings.push_back(
                bind_question(tokens, candidate, with_flags(*candidate.algorithm, words.flags)));
        } catch (const Error& error) {
            bindings.push_back({.fault = error.what(), .score = INT_MIN});
        }
    drop_off_topic(candidates, bindings);
    drop_far_fetched(candidates, bindings);

    const bool is_unnamed = candidates.front().name.empty();
    const std::string unknown = is_unnamed ? proper_name_in(tokens) : "";
    std::vector<Reading> readings;
    std::string doubt;
    for (const Binding& binding : bindings) {
        if (!binding.readings.empty())
            doubt = readings.empty()  ? binding.doubt
                    : !is_unnamed     ? "it names more than one algorithm"
                    : unknown.empty() ? "no algorithm is named"
                                      : in_quotes(unknown) + " is no algorithm that is known here";
        append(readings, binding.readings);
    }
    if (readings.empty()) {
        const auto nearness = [](const Binding& one) {
            return std::pair(one.score >= 0 ? -static_cast<int>(one.fault_count) : INT_MIN, one.score);
        };
        const auto best =
            std::max_element(bindings.begin(), bindings.end(),
                             [&](const Binding& a, const Binding& b) { return nearness(a) < nearness(b); });
        fail_with_example(best->fault, *candidates[best - bindings.begin()].algorithm);
    }
    if (readings.size() > 1)
        fail_with_offers(doubt, readings);
    note_others(candidates, tokens, readings.front());
    return readings.front();
}

std::vector<Row> points_after(const Reading& transform) {
    return *result_named<std::vector<Row>>(trace_of(transform.question), "points");
}

Reading read_prose(const Spelling& words, const Algorithm* named) {
    std::optional<Reading> reading;
    try {
        reading = read_as_set(words, named);
    } catch (const Error&) {
        if (std::optional<Reading> chain = read_chain(words))
            return std::move(*chain);
        throw;
    }
    // A chain may have a use for the words that were left out.
    if (chain_given_of(*reading->question.algorithm) != nullptr && has_strange_words(reading->notes))
        if (std::optional<Reading> chain = read_chain(words);
            chain && !has_strange_words(chain->notes) && points_after(*chain) != points_after(*reading))
            return std::move(*chain);
    return std::move(*reading);
}

/// An id with a slip in it and nothing but numbers after it comes from a script or a hasty hand, and is told
/// the right one. Cohen-Sutherland is a name as well as an id, and so may be misspelt.
bool is_misspelt_id(const Spelling& words) {
    const std::string& word = words.operands.front();
    const auto without_hyphens = [](std::string_view text) { return join(split_at(text, '-'), ""); };
    return word.size() < 40 && word.find('-') != std::string::npos && !has_words(words) &&
           std::any_of(catalog().begin(), catalog().end(), [&](const Algorithm& one) {
               const std::size_t distance = edit_distance(without_hyphens(word), without_hyphens(one.id));
               return distance > 0 && distance <= 2 && lower_case(one.title) != one.id &&
                      one.id.substr(one.id.rfind('-') + 1) == word.substr(word.rfind('-') + 1);
           });
}

Reading read_words(const Spelling& words) {
    if (words.operands.empty())
        fail("a problem needs an algorithm, as in: bresenham-line 2,3 6,15. rasterscope list names them all");
    const bool is_too_long = character_count(words.prose) > limits::question_characters;
    const Algorithm* named = algorithm_with_id(words.operands.front());
    if (named == nullptr && is_too_long)
        fail("a question in words is past the limit of {} characters; give the algorithm's id and its points "
             "as X,Y",
             with_commas(limits::question_characters));
    if (named == nullptr && is_misspelt_id(words))
        fail_unnamed(words);
    if (named == nullptr)
        return read_prose(words, nullptr);

    std::string fault;
    try {
        return read_spelt(*named, words);
    } catch (const Error& error) {
        fault = error.what();
    }
    // With no word to go by, the fault in its spelling is the one to tell of.
    const bool is_prose = has_words(words) &&
                          (words.operands.size() > 2 || givens_of(*named).front()->kind != Given::Kind::text);
    try {
        if (!is_too_long)
            return read_prose(words, named);
    } catch (const Ambiguity&) {
        throw;
    } catch (const Error&) {
        if (is_prose)
            throw;
    }
    fail_with_example(fault, *named);
}

} // namespace

Ambiguity::Ambiguity(std::string cause, std::vector<std::string> spellings)
    : Error(fmt::format("{}, so it could be any of these:\n  {}", cause, join(spellings, "\n  "))),
      doubt(std::move(cause)), offers(std::move(spellings)) {}

Reading read_question(const Spelling& words) {
    // A whole problem may come as one word, with flags of its own.
    Spelling all = words.operands.size() == 1 ? split_spelling(words.operands.front()) : words;
    for (const auto& flag : words.flags)
        if (all.flags.insert(flag).first->second != flag.second)
            fail("--{} takes one value, and may be given once", flag.first);
    Reading reading = read_words(all);
    reading.as_spelt = is_spelling_of(all, reading.question);
    return reading;
}

Reading read_question(std::string_view line) {
    return read_question(split_spelling(line));
}

} // namespace rasterscope
