#include "problem/reader/chains.hpp"

#include "problem/description.hpp"
#include "problem/reader/atoms.hpp"
#include "problem/reader/equations.hpp"
#include "problem/reader/labels.hpp"
#include "problem/reader/naming.hpp"
#include "problem/reader/spoken_steps.hpp"
#include "problem/reader/strange_words.hpp"
#include "problem/reader/texts.hpp"
#include "transform/chain.hpp"

namespace rasterscope {
namespace {

constexpr Phrases beyond_chains =
    "the axes|coordinate axes|coordinate system|inverse|opposite direction|reverse|back|backwards|"
    "undo|isometric|dimetric|trimetric|radian|radians|not|without|instead|repeat|repeatedly|find the "
    "original|determine the original|was the original|were the original|is the original";

const Algorithm& chain_algorithm(std::size_t dimensions) {
    for (const Algorithm& algorithm : catalog())
        if (chain_given_of(algorithm) != nullptr &&
            std::cmp_equal(operand_of(algorithm)->dimensions, dimensions))
            return algorithm;
    fail("a point has two numbers or three, and here one has {}", dimensions);
}

bool has_content(const StepWords& step, const Tokens& tokens) {
    return step.says(tokens, "orthographic|orthogonal") ||
           std::any_of(step.arguments.begin(), step.arguments.end(),
                       [](const Argument& one) { return one.kind != Argument::Kind::figure; });
}

bool has_number(const StepWords& step) {
    return std::any_of(step.arguments.begin(), step.arguments.end(), [](const Argument& one) {
        return one.kind == Argument::Kind::number || one.kind == Argument::Kind::amount;
    });
}

/// A transform may be spoken of several times: "scale it about A, then rotate it. The scale factor is 2". The
/// first place gives its turn, and gets the numbers that come later. One that only speaks of it again is
/// dropped.
void gather_mentions(std::vector<StepWords>& steps, const Tokens& tokens) {
    for (auto step = steps.begin(); step != steps.end(); ++step) {
        const auto is_its_number = [&](const StepWords& later) {
            return later.verb == step->verb && !later.is_sequel && has_number(later);
        };
        const auto later = std::find_if(step + 1, steps.end(), is_its_number);
        const bool holds_turn =
            has_content(*step, tokens) || step->is_sequel || (step + 1 != steps.end() && step[1].is_sequel);
        if (step->verb == Verb::reflect || has_number(*step) || later == steps.end() ||
            !(holds_turn || later->is_implied || later == step + 1))
            continue;
        append(step->arguments, later->arguments);
        step->more = later->tokens;
        steps.erase(later);
    }
    const std::vector<StepWords> all = steps;
    std::erase_if(steps, [&](const StepWords& step) {
        return !has_content(step, tokens) && (step.is_implied || !step.is_sequel || &step == &steps.back()) &&
               std::any_of(all.begin(), all.end(), [&](const StepWords& other) {
                   return other.verb == step.verb && has_content(other, tokens);
               });
    });
}

/// In "rotate it after moving it" and "before rotating it, move it" the steps stand the other way round.
void put_in_turn(std::vector<StepWords>& steps, const Tokens& tokens) {
    const auto same_sentence = [&](const StepWords& a, const StepWords& b) {
        return !StepWords{.verb = a.verb, .name = {}, .tokens = {a.name.first, b.name.first}}.says(tokens,
                                                                                                   ".|;|?");
    };
    for (auto step = steps.begin(); step != steps.end(); ++step) {
        const std::size_t before = step->tokens.first == 0 ? 0 : step->tokens.first - 1;
        const bool is_direct = !tokens[before + 1].is("that|this|which|it");
        if (step != steps.begin() && tokens[before].is("after|following") && is_direct &&
            same_sentence(step[-1], *step)) {
            auto end = step + 1;
            while (end != steps.end() && !end->is_sequel && same_sentence(*step, *end))
                ++end;
            std::rotate(step - 1, step, end);
            step = end - 1;
        } else if (step + 1 != steps.end() && same_sentence(*step, step[1]) &&
                   (step == steps.begin()
                        ? StepWords{.verb = step->verb, .name = {}, .tokens = {0, step->name.first}}.says(
                              tokens, "before")
                        : tokens[before].is("before") && tokens[before - 1].is(".|;|but"))) {
            std::iter_swap(step, step + 1);
            ++step;
        }
    }
}

/// With none, the unit square or the points of the three axes.
std::vector<Numbers> figure_in(const std::vector<StepWords>& steps, const Tokens& tokens,
                               std::vector<std::string>& notes) {
    std::vector<Numbers> figure;
    bool is_in_space = false;
    for (const StepWords& step : steps)
        for (const Argument& one : step.arguments) {
            if (one.kind == Argument::Kind::figure && !figure.empty() &&
                figure.front().size() != one.numbers.size())
                fail("{} has {}, and the points before it have {}",
                     in_quotes(tokens.text(one.tokens.first, one.tokens.end)),
                     count_of(std::ssize(one.numbers), "number"), figure.front().size());
            if (one.kind == Argument::Kind::figure)
                figure.push_back(one.numbers);
            is_in_space =
                is_in_space || step.verb == Verb::project || one.kind == Argument::Kind::plane ||
                (one.kind > Argument::Kind::figure && one.numbers.size() == 3) ||
                (one.kind == Argument::Kind::axis && (step.verb == Verb::rotate || one.numbers[0] == 2));
        }
    if (!figure.empty())
        return figure;
    if (find_phrases("matrix|matrices", tokens).empty())
        fail("the figure is missing: give its points, such as (2, 1), (6, 1), (4, 5)");
    notes.emplace_back("No figure is given, so the origin and the unit points of the axes stand in for one.");
    return is_in_space ? std::vector<Numbers>{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}}
                       : std::vector<Numbers>{{0, 0}, {1, 0}, {0, 1}};
}

/// Whether each step is meant for the figure as it was given: "separately", "now rotate the original", or in
/// parts (a) and (b) that no word puts in a sequence.
bool stand_apart(const std::vector<StepWords>& steps, const Tokens& tokens) {
    bool has_parts = false;
    for (std::size_t i = 1; i < tokens.size(); ++i)
        has_parts = has_parts ||
                    (tokens[i].is("b|ii") && tokens[i].written == tokens[i].key && tokens[i + 1].is(")|."));
    return !find_phrases("separately|independently|individually", tokens).empty() ||
           std::any_of(steps.begin() + 1, steps.end(),
                       [&](const StepWords& step) {
                           return tokens[step.name.end].is("the") && tokens[step.name.end + 1].is("original");
                       }) ||
           (has_parts && find_phrases("then|followed|next|after|successive|successively|sequence|order|in "
                                      "turn|composite|combined|concatenated|resulting|resultant|final",
                                      tokens)
                             .empty());
}

/// For each of the steps in words, those of a chain.
std::vector<std::string> step_texts(const std::vector<StepWords>& steps, const Tokens& tokens,
                                    SpokenFigure figure, bool are_apart, std::vector<std::string>& notes) {
    std::vector<std::string> texts;
    for (const StepWords& step : steps) {
        const std::string own = join(steps_of(step, tokens, figure, notes), "; ");
        // "…by 30°. Write the matrix of the 30° rotation" is no second turn.
        if (!step.is_sequel && step.says(tokens, "matrix|the") &&
            tokens[step.name.first].key.ends_with("ion") && std::count(texts.begin(), texts.end(), own) > 0)
            continue;
        texts.push_back(own);
        for (const ChainStep& one : are_apart ? TransformChain() : parse_chain(own, figure.dimensions()))
            for (const Elementary& factor : one.factors)
                figure.so_far = factor.matrix * figure.so_far;
    }
    return texts;
}

Reading chain_reading(Tokens& tokens, const Spelling& words, std::vector<std::string> notes) {
    for (const Lexicon::Match& beyond : Lexicon(beyond_chains).find_in(tokens))
        if (beyond.is_exact)
            fail("a transform cannot do what {} asks for",
                 in_quotes(tokens.text(beyond.tokens.first, beyond.tokens.end)));
    std::vector<StepWords> steps = step_words_in(tokens);
    const std::vector<Numbers> figure = figure_in(steps, tokens, notes);
    const Algorithm& algorithm = chain_algorithm(figure.front().size());
    Question question = with_flags(algorithm, words.flags);
    const std::string_view chain = chain_given_of(algorithm)->name;
    if (question.has(chain))
        fail("the steps are given twice: in words, and with --{}", chain);
    take_texts(tokens, question);

    gather_mentions(steps, tokens);
    put_in_turn(steps, tokens);
    const bool are_apart = stand_apart(steps, tokens);
    std::vector<std::string> texts = step_texts(steps, tokens, {figure}, are_apart, notes);
    question.givens[chain].text = join(texts, "; ");
    for (const Numbers& point : figure)
        append(question.givens[operand_of(algorithm)->name].numbers, point);
    if (are_apart && texts.size() > 1) {
        texts.push_back(question.givens[chain].text);
        for (std::string& text : texts) {
            Question one = question;
            one.givens[chain].text = text;
            complete(one, notes);
            text = spelling_of(one);
        }
        throw Ambiguity("its transforms may each act on the given figure, and one is worked at a time",
                        texts);
    }
    std::vector<Stretch> understood = transform_words_in(tokens);
    append(understood, names_in(tokens, algorithm));
    note_strange_words(tokens, understood, notes);
    complete(question, notes);
    return {question, notes};
}

} // namespace

const Given* chain_given_of(const Algorithm& algorithm) {
    for (const Given* given : givens_of(algorithm))
        if (given->is_chain)
            return given;
    return nullptr;
}

std::optional<Reading> read_chain(const Spelling& words) {
    Tokens tokens(words.prose);
    solve_equations(tokens, Lines::kept);
    take_theory(tokens);
    std::vector<std::string> notes;
    take_labels(tokens, notes);
    const std::optional<bool> is_rare = names_rare_transform(tokens);
    if (!is_rare)
        return std::nullopt;
    // A solid's name may only say what the points are the corners of.
    const std::vector<Atom> atoms = atoms_in(tokens, {});
    const auto triples =
        std::count_if(atoms.begin(), atoms.end(), [](const Atom& atom) { return atom.numbers.size() == 3; });
    for (const Candidate& candidate : candidates_in(tokens))
        if (!candidate.name.empty() && chain_given_of(*candidate.algorithm) == nullptr &&
            (triples < 3 || givens_of(*candidate.algorithm).front()->kind != Given::Kind::text))
            return std::nullopt;
    try {
        return chain_reading(tokens, words, notes);
    } catch (const Ambiguity&) {
        throw;
    } catch (const Error&) {
        if (*is_rare || triples > 0)
            throw;
        return std::nullopt;
    }
}

} // namespace rasterscope
