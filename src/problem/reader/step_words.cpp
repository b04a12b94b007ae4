#include "problem/reader/step_words.hpp"

#include "input/error.hpp"
#include "problem/reader/atoms.hpp"
#include "transform/step_text.hpp"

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
    "project|projection|perspective|cavalier|cabinet|orthographic|oblique"};
/// The names of their numbers.
constexpr std::array<std::string_view, 6> number_names{"tx|ty|tz|dx|dy|dz", "sx|sy|sz", "theta|θ", "",
                                                       "shx|shy|shz",       ""};

constexpr std::string_view sequel_words =
    "then|followed|next|again|finally|subsequently|afterwards|lastly|thereafter";
constexpr std::string_view separators = ",|;|.|:|?|and|after|before|following|first|)";
constexpr std::string_view anchor_words = "about|around|wrt|respect|relative|keeping|pivot|fixed|through|"
                                          "joining|passing|passes|eye|cop|viewer|viewpoint|"
                                          "observer|camera|centre|center|reference|yref|xref|zref";
constexpr std::string_view figure_words = "triangle|polygon|square|rectangle|quadrilateral|vertices|figure|"
                                          "object|shape|coordinates|cube|pyramid|tetrahedron|diamond";
constexpr Phrases other_words =
    "clockwise|anticlockwise|counterclockwise|anti|counter|cw|ccw|degree|degrees|deg|factor|factors|vector|"
    "angle|"
    "direction|directions|left|right|up|upward|upwards|down|downward|downwards|horizontal|horizontally|"
    "vertical|vertically|"
    "centroid|parallel|orthogonal|orthographically|inclined|making|uniformly|twice|onto|negative|xoy|yoz|xoz|"
    "zox";

std::vector<Lexicon::Match> verbs_in(const Tokens& tokens) {
    Lexicon lexicon;
    for (std::size_t verb = 0; verb < verb_words.size(); ++verb)
        lexicon.add(verb_words.at(verb), verb);
    return lexicon.find_in(tokens);
}

/// The longest equation of the first degree that starts at a token.
std::optional<Argument> equation_at(const Tokens& tokens, std::size_t first) {
    constexpr std::size_t longest = 30;
    std::optional<Argument> found;
    std::string text;
    for (std::size_t i = first; i < first + longest && !tokens[i].taken; ++i) {
        const bool opens =
            tokens[i].is("(") && (i == first || !tokens[i].spaced || tokens[i - 1].is("+|-|*|/|="));
        if (!opens && !tokens[i].is("x|y|z|+|-|*|/|=|)") && (!tokens[i].is_number() || tokens[i].spelt))
            break;
        text += ' ' + tokens[i].key;
        if (text.find('=') == std::string::npos || tokens[i + 1].is("="))
            continue;
        try {
            StepText equation(text);
            const std::string plain = equation.equation_text();
            const Flat flat = equation.equation(3);
            equation.expect_end();
            found = {ArgumentKind::equation,
                     {first, i + 1},
                     {flat.normal.x, flat.normal.y, flat.normal.z, flat.offset},
                     plain};
        } catch (const Error&) {
            continue; // It is not whole yet.
        }
    }
    return found;
}

/// "xy", "x-y" or "xoy"; or else an axis, such as "x", "sy" or "left".
std::optional<Argument> axis_at(const Tokens& tokens, std::size_t place) {
    const Token& word = tokens[place];
    if (word.is("x|y|z") && tokens[place + 1].is("-") && tokens[place + 2].is("x|y|z"))
        return Argument{ArgumentKind::plane, {place, place + 3}, {}, word.key + tokens[place + 2].key};
    if (word.is("xy|yx|yz|zy|xz|zx|xoy|yoz|xoz|zox"))
        return Argument{ArgumentKind::plane, {place, place + 1}, {}, {word.key.front(), word.key.back()}};
    const std::array<std::string_view, 3> names{
        "x|tx|dx|sx|shx|horizontal|horizontally|right|left",
        "y|ty|dy|sy|shy|vertical|vertically|up|upward|upwards|down|downward|downwards", "z|tz|dz|sz|shz"};
    const bool is_back = word.is("left|down|downward|downwards") || tokens[place - 1].is("negative") ||
                         (tokens[place - 1].is("-") && tokens[place - 1].spaced && !word.spaced);
    for (std::size_t axis = 0; axis < names.size(); ++axis)
        if (word.is_word() && word.is(names.at(axis)) &&
            !(word.is("down|up") && tokens[place - 1].key.starts_with("scal")))
            return Argument{
                ArgumentKind::axis, {place, place + 1}, {static_cast<double>(axis), is_back ? -1.0 : 1.0}};
    return std::nullopt;
}

/// "Two" may only count things, and "[5]" at the end is the marks.
bool is_label(const Tokens& tokens, const Atom& atom) {
    const Token& first = tokens[atom.tokens.first];
    const Token& next = tokens[atom.tokens.end];
    if (first.is("(|["))
        return atom.numbers.size() == 1 && (atom.tokens.first == 0 || atom.tokens.end == tokens.size()) &&
               !tokens[atom.tokens.first - 1].is("by|of|=");
    return first.spelt && !first.is("half|twice|double|thrice|triple") &&
           !tokens[atom.tokens.first - 1].is("by|of|=|factor") &&
           !next.is("unit|units|degree|degrees|°|times|left|right|up|down|in|along");
}

/// All but the verbs, with every point as a figure's for now.
std::vector<Argument> arguments_in(Tokens tokens) {
    std::vector<Argument> all;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        std::optional<Argument> found = equation_at(tokens, i);
        found = found ? found : axis_at(tokens, i);
        if (!found &&
            (tokens[i].is("centroid") ||
             (tokens[i].is("centre|center|midpoint") && tokens[i - 1].is("its|own"))) &&
            !tokens[i + 1].is("(|at|="))
            found = {ArgumentKind::anchor, {i, i + 1}};
        if (found) {
            all.push_back(*found);
            tokens.take(i, found->tokens.end);
        }
    }
    const std::vector<Atom> atoms = atoms_in(tokens, {});
    for (const Atom& atom : atoms) {
        for (std::size_t i = atom.tokens.first; i < atom.tokens.end; ++i)
            if (tokens[i].tangled)
                fail("a transform has no use for {}", in_quotes(tokens.text(i, i + 1)));
        if (!is_label(tokens, atom))
            all.push_back({atom.numbers.size() == 1                 ? ArgumentKind::number
                           : tokens[atom.tokens.first].is("origin") ? ArgumentKind::anchor
                                                                    : ArgumentKind::figure,
                           atom.tokens, atom.numbers});
    }
    for (const Reference& reference : references_in(tokens, atoms))
        for (const std::size_t atom : reference.atoms)
            all.push_back(
                {ArgumentKind::figure, {reference.token, reference.token + 1}, atoms[atom].numbers, "named"});
    std::stable_sort(all.begin(), all.end(),
                     [](const Argument& a, const Argument& b) { return a.tokens.first < b.tokens.first; });
    return all;
}

bool is_point(const Argument& argument) {
    return argument.kind >= ArgumentKind::figure;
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
                                    argument.text.empty() && step.verb <= Verb::scale &&
                                    !tokens[argument.tokens.end].is("by");
        if (argument.kind == ArgumentKind::figure)
            argument.kind = is_bare_amount ? ArgumentKind::amount : role;
        last = &argument;
    }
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
        has_figure =
            has_figure || std::any_of(step.arguments.begin(), step.arguments.end(),
                                      [](const Argument& one) { return one.kind == ArgumentKind::figure; });
        // The figure's points may be named again, as in "the triangle ABC".
        std::erase_if(step.arguments, [](const Argument& one) {
            return one.kind == ArgumentKind::figure && !one.text.empty();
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
    for (const Lexicon::Match& match : lexicon.find_in(tokens))
        found.push_back(match.tokens);
    return found;
}

} // namespace rasterscope
