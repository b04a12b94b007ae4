#include "problem/reader/step_words.hpp"

#include <utility>

namespace rasterscope {
namespace {

using ArgumentKind = Argument::Kind;

/// In the order of Verb.
constexpr std::array<Phrases, 6> verb_words{
    "translate|translates|translation|move|moves|shift|shifts|displace|displacement",
    "scale|scales|scaling|magnify|magnification|enlarge|enlargement|shrink|shrunk|reduce|compress|stretch|"
    "dilate",
    "rotate|rotates|rotation|rotations|revolve|turn",
    "reflect|reflects|reflection|reflections|mirror|flip",
    "shear|shears|shearing|skew",
    "project|projection|perspective|cavalier|cabinet|orthographic|oblique|front view|top view|side view"};
/// The names of their numbers.
constexpr std::array<std::string_view, 6> number_names{"tx|ty|tz|dx|dy|dz", "sx|sy|sz", "theta|θ", "",
                                                       "shx|shy|shz",       ""};

constexpr std::string_view sequel_words =
    "then|followed|next|again|finally|subsequently|afterwards|lastly|thereafter";
constexpr std::string_view separators = ",|;|.|:|?|and|after|before|following|first|)";
constexpr std::string_view anchor_words = "about|around|wrt|respect|relative|keeping|pivot|fixed|through|"
                                          "joining|passing|passes|eye|cop|viewer|viewpoint|"
                                          "observer|camera|centre|center|reference|yref|xref|zref";
constexpr Phrases other_words =
    "clockwise|anticlockwise|counterclockwise|anti|counter|cw|ccw|degree|degrees|deg|factor|factors|"
    "vector|angle|direction|directions|parallel|orthogonal|orthographically|inclined|making|uniformly|"
    "times|onto|negative direction|negative sense|negative x|negative y|negative z|focal|pinhole|"
    "foreshortening|alpha|phi|normal|write down|scale down|scale up";

std::vector<Lexicon::Match> verbs_in(const Tokens& tokens) {
    Lexicon lexicon;
    for (std::size_t verb = 0; verb < verb_words.size(); ++verb)
        lexicon.add(verb_words.at(verb), verb);
    return lexicon.find_in(tokens);
}

/// What the last word that tells says of the argument after it.
ArgumentKind role_by_words(const Tokens& tokens, const StepWords& step, std::size_t from, Stretch own) {
    const bool has_amount =
        step.verb == Verb::translate || step.verb == Verb::scale || step.verb == Verb::shear;
    if (tokens[own.end].is("fixed") ||
        (tokens[own.end].is("as|is") &&
         (tokens[own.end + 1].is(anchor_words) || tokens[own.end + 2].is(anchor_words))))
        return ArgumentKind::anchor;
    for (std::size_t i = own.first; i-- > from && !tokens[i].is(figure_words) && !tokens[i].is(".|;");) {
        const bool follows_verb = i >= step.name.end;
        if (step.verb == Verb::reflect && tokens[i].is("normal"))
            return ArgumentKind::direction;
        if (tokens[i].is(anchor_words) ||
            (step.verb == Verb::reflect && follows_verb && tokens[i].is("in|across|on|over")))
            return ArgumentKind::anchor;
        if (step.verb == Verb::project && follows_verb && tokens[i].is("from") && i + 3 >= own.first)
            return ArgumentKind::anchor;
        if (step.verb == Verb::rotate && tokens[i].is("direction|vector|parallel|along|axis"))
            return tokens[i].is("axis") ? ArgumentKind::anchor : ArgumentKind::direction;
        const bool describes =
            tokens[i - 1].is("defined|given|formed|described|bounded|represented|specified");
        if (has_amount &&
            (tokens[i].is("factor|factors|vector|t|s") ||
             (tokens[i].is("by") && follows_verb && !describes) ||
             (i == step.name.end && i + 1 == own.first && tokens[i].is("of|=") && !tokens[own.end].is("by"))))
            return ArgumentKind::amount;
    }
    return ArgumentKind::figure;
}

void assign_roles(const Tokens& tokens, StepWords& step, bool has_figure) {
    const Argument* last = nullptr;
    for (Argument& argument : step.arguments) {
        const std::size_t from = last != nullptr ? last->tokens.end : step.tokens.first;
        bool goes_on = last != nullptr && is_point(*last) && last->kind != ArgumentKind::amount;
        for (std::size_t i = from; i < argument.tokens.first; ++i)
            goes_on = goes_on && (tokens[i].is(",|and|&|to|-|→") ||
                                  (last->kind == ArgumentKind::anchor && tokens[i].is("the|point")));
        const ArgumentKind role = goes_on ? last->kind : role_by_words(tokens, step, from, argument.tokens);
        argument.is_anchored = role == ArgumentKind::anchor;
        // "…, then translate (2, 3)" has had its figure already.
        const bool is_bare_amount = has_figure && argument.tokens.first == step.name.end &&
                                    argument.members.empty() && step.verb <= Verb::scale &&
                                    !tokens[argument.tokens.end].is("by");
        if (argument.kind == ArgumentKind::figure)
            argument.kind = is_bare_amount ? ArgumentKind::amount : role;
        last = &argument;
    }
}

/// "Move (2, 3) to (7, 9)", or "so that A goes to the origin", where no distance is given.
void find_target(const Tokens& tokens, StepWords& step) {
    std::vector<Argument>& all = step.arguments;
    if (step.verb != Verb::translate || all.empty() ||
        std::any_of(all.begin(), all.end(),
                    [](const Argument& one) { return !is_point(one) || one.kind == ArgumentKind::amount; }))
        return;
    std::size_t before = all.back().tokens.first - 1;
    while (tokens[before].is("the|point|position|new"))
        --before;
    Argument* source = all.size() > 1 && all.end()[-2].numbers.empty() ? &all.end()[-2] : nullptr;
    if (!tokens[before].is("to|at|onto|with|→") || (source == nullptr && step.says(tokens, "line|segment")))
        return;
    all.back().kind = ArgumentKind::target;
    if (source != nullptr)
        source->kind = ArgumentKind::anchor;
}

/// A verb's words start at the last separator that is a few words before it.
std::size_t start_of(const Tokens& tokens, const std::vector<Argument>& arguments, std::size_t verb,
                     std::size_t least) {
    constexpr std::size_t most_before = 6;
    for (std::size_t i = verb; i-- > least && i + most_before >= verb;) {
        const auto holder = std::find_if(arguments.begin(), arguments.end(), [i](const Argument& one) {
            return one.tokens.first <= i && i < one.tokens.end;
        });
        if (holder != arguments.end() && is_point(*holder))
            break;
        if (holder == arguments.end() &&
            (tokens[i].is(separators) || tokens[i].is(sequel_words) || tokens[i + 1].starts_line))
            return i + 1;
    }
    return verb;
}

/// The verbs, and the places where one is understood.
std::vector<StepWords> openings_in(const Tokens& tokens, const std::vector<Argument>& arguments) {
    const std::vector<Lexicon::Match> verbs = verbs_in(tokens);
    std::vector<StepWords> steps;
    auto next = verbs.begin();
    bool is_sequel = false;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        is_sequel = is_sequel || tokens[i].is(sequel_words);
        const auto named =
            std::find_if(number_names.begin(), number_names.end(),
                         [&](std::string_view names) { return tokens[i].is_word() && tokens[i].is(names); });
        const auto argument = std::find_if(arguments.begin(), arguments.end(),
                                           [i](const Argument& one) { return one.tokens.first > i; });
        if (next != verbs.end() && next->tokens.first == i) {
            const auto verb = static_cast<Verb>(next->meanings.front());
            // "Cabinet projection" is one, and so is "reflect it in the mirror y = x".
            const std::size_t start =
                steps.empty() ? 0 : start_of(tokens, arguments, i, steps.back().name.end);
            if (steps.empty() || steps.back().verb != verb || is_sequel ||
                (verb != Verb::project && (start < i || tokens[i - 1].is(separators))))
                steps.push_back({verb, next->tokens, {start, 0}, {}, {}, std::exchange(is_sequel, false)});
            ++next;
        } else if (const auto verb = static_cast<Verb>(named - number_names.begin());
                   named != number_names.end() &&
                   (steps.empty() || (steps.back().verb != verb && steps.back().verb != Verb::project))) {
            steps.push_back(
                {verb, {i, i}, {steps.empty() ? 0 : i, 0}, {}, {}, std::exchange(is_sequel, false), true});
        } else if (tokens[i].is(sequel_words) && !steps.empty() && argument != arguments.end() &&
                   (next == verbs.end() ||
                    start_of(tokens, arguments, next->tokens.first, i) > argument->tokens.first)) {
            steps.push_back(
                {steps.back().verb, {i, i + 1}, {i, 0}, {}, {}, std::exchange(is_sequel, false), true});
        }
    }
    return steps;
}

} // namespace

bool StepWords::says(const Tokens& question, std::string_view words) const {
    for (const Stretch place : {tokens, more})
        for (std::size_t i = place.first; i < place.end; ++i)
            if (question[i].is(words))
                return true;
    return false;
}

std::optional<bool> names_rare_transform(const Tokens& tokens) {
    const std::vector<Lexicon::Match> verbs = verbs_in(tokens);
    if (verbs.empty())
        return std::nullopt;
    return std::any_of(verbs.begin(), verbs.end(), [](const Lexicon::Match& verb) {
        return static_cast<Verb>(verb.meanings.front()) >= Verb::reflect;
    });
}

std::vector<StepWords> step_words_in(const Tokens& tokens) {
    const std::vector<Argument> arguments = arguments_in(tokens);
    std::vector<StepWords> steps = openings_in(tokens, arguments);
    bool has_figure = false;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        StepWords& step = steps[i];
        step.tokens.end = i + 1 < steps.size() ? steps[i + 1].tokens.first : tokens.size();
        for (const Argument& argument : arguments)
            if (step.tokens.first <= argument.tokens.first && argument.tokens.first < step.tokens.end) {
                step.arguments.push_back(argument);
                has_figure = has_figure || (argument.kind == ArgumentKind::figure &&
                                            argument.tokens.first < step.name.first);
            }
        assign_roles(tokens, step, has_figure);
        find_target(tokens, step);
        has_figure =
            has_figure || std::any_of(step.arguments.begin(), step.arguments.end(),
                                      [](const Argument& one) { return one.kind == ArgumentKind::figure; });
        // The figure's points may be named again, as in "the triangle ABC".
        std::erase_if(step.arguments, [](const Argument& one) {
            return one.kind == ArgumentKind::figure && one.numbers.empty();
        });
    }
    return steps;
}

std::vector<Stretch> transform_words_in(const Tokens& tokens) {
    Lexicon lexicon;
    for (const Phrases words : {sequel_words, anchor_words, figure_words, other_words})
        lexicon.add(words, 0);
    for (std::size_t verb = 0; verb < verb_words.size(); ++verb) {
        lexicon.add(verb_words.at(verb), 0);
        lexicon.add(number_names.at(verb), 0);
    }
    std::vector<Stretch> found;
    for (const Argument& argument : arguments_in(tokens))
        found.push_back(argument.tokens);
    for (const Lexicon::Match& match : lexicon.find_in(tokens))
        found.push_back(match.tokens);
    return found;
}

} // namespace rasterscope
