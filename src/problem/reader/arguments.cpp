#include "problem/reader/arguments.hpp"

#include "input/error.hpp"
#include "problem/reader/atoms.hpp"
#include "transform/step_text.hpp"

namespace rasterscope {
namespace {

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
            found = {Argument::Kind::equation,
                     {first, i + 1},
                     {flat.normal.x, flat.normal.y, flat.normal.z, flat.offset},
                     plain};
        } catch (const Error&) {
            continue; // It is not whole yet.
        }
    }
    return found;
}

/// "Write down", "a right triangle" and "the new height" speak of no axis, unless a number goes with them.
bool is_aside(const Tokens& tokens, std::size_t place) {
    constexpr std::string_view between =
        "unit|units|pixel|pixels|times|its|their|the|original|as|in|of|a|factor|is|=|and|"
        "width|height|x|y|z|coordinate|coordinates|-";
    const Token& after = tokens[place + (tokens[place + 1].is("-") ? 2 : 1)];
    if (!tokens[place].is("left|right|up|down|width|wide|height|high|tall|depth") &&
        !after.is("coordinate|coordinates"))
        return false;
    std::size_t before = place - 1;
    while ((tokens[before].is(between) && !tokens[before].is("and")) ||
           tokens[before].is("to|towards|along") ||
           (tokens[before].is("and") && tokens[before - 1].is("width|height|x|y")))
        --before;
    std::size_t next = place + 1;
    while (tokens[next].is(between) || tokens[next].is("by") ||
           (tokens[next].is("to") && !tokens[place].is("up")))
        ++next;
    return tokens[before].kind != Token::Kind::number && tokens[next].kind != Token::Kind::number;
}

/// "xy", "x-y" or "xoy"; or else an axis, such as "x", "sy" or "left".
std::optional<Argument> axis_at(const Tokens& tokens, std::size_t place) {
    const Token& word = tokens[place];
    if (word.is("x|y|z") && tokens[place + 1].is("-") && tokens[place + 2].is("x|y|z"))
        return Argument{Argument::Kind::plane, {place, place + 3}, {}, word.key + tokens[place + 2].key};
    if (word.is("xy|yx|yz|zy|xz|zx|xoy|yoz|xoz|zox"))
        return Argument{Argument::Kind::plane, {place, place + 1}, {}, {word.key.front(), word.key.back()}};
    if (word.is(view_words) && (tokens[place + 1].is("view|views|,") ||
                                (tokens[place + 1].is("and") && tokens[place + 2].is(view_words))))
        return Argument{Argument::Kind::plane,
                        {place, place + 1},
                        {},
                        word.is("front") ? "xy"
                        : word.is("top") ? "xz"
                                         : "yz"};
    const std::array<std::string_view, 3> names{
        "x|tx|dx|sx|shx|horizontal|horizontally|right|left|width|wide",
        "y|ty|dy|sy|shy|vertical|vertically|up|upward|upwards|down|downward|downwards|height|high|tall",
        "z|tz|dz|sz|shz|depth"};
    const bool is_back = word.is("left|down|downward|downwards") || tokens[place - 1].is("negative") ||
                         (tokens[place - 1].is("-") && tokens[place - 1].spaced && !word.spaced);
    for (std::size_t axis = 0; axis < names.size(); ++axis)
        if (word.is_word() && word.is(names.at(axis)) && !is_aside(tokens, place) &&
            !(word.is("down|up") && tokens[place - 1].key.starts_with("scal")))
            return Argument{
                Argument::Kind::axis, {place, place + 1}, {static_cast<double>(axis), is_back ? -1.0 : 1.0}};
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

/// "The midpoint of AB" is of the points that follow. Those that only stand there for that are dropped.
void gather_members(const Tokens& tokens, std::vector<Argument>& all) {
    for (auto centre = all.begin(); centre != all.end(); ++centre) {
        if (centre->kind != Argument::Kind::anchor || !centre->numbers.empty() ||
            !tokens[centre->tokens.end].is("of"))
            continue;
        auto end = centre + 1;
        for (; end != all.end() && end->kind == Argument::Kind::figure; ++end) {
            std::size_t i = end[-1].tokens.end;
            while (tokens[i].is(figure_words) ||
                   tokens[i].is("of|the|its|line|segment|side|edge|joining|points|from|to|and|,|with"))
                ++i;
            if (i < end->tokens.first)
                break;
            centre->members.push_back(end->members.empty() ? end->numbers : end->members.front());
        }
        if (std::any_of(all.begin(), centre,
                        [](const Argument& one) { return one.kind == Argument::Kind::figure; }))
            centre = all.erase(centre + 1, end) - 1;
    }
}

} // namespace

std::vector<Argument> arguments_in(Tokens tokens) {
    std::vector<Argument> all;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        std::optional<Argument> found = equation_at(tokens, i);
        found = found ? found : axis_at(tokens, i);
        if (!found &&
            (tokens[i].is("centroid") || (tokens[i].is("centre|center|middle") &&
                                          (tokens[i - 1].is("its|own") ||
                                           (tokens[i + 1].is("of") && tokens[i - 2].is("about|around"))))) &&
            !tokens[i + 1].is("(|at|="))
            found = {Argument::Kind::anchor, {i, i + 1}};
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
            all.push_back({atom.numbers.size() == 1                 ? Argument::Kind::number
                           : tokens[atom.tokens.first].is("origin") ? Argument::Kind::anchor
                                                                    : Argument::Kind::figure,
                           atom.tokens, atom.numbers});
    }
    for (const Reference& reference : references_in(tokens, atoms))
        for (const std::size_t atom : reference.atoms)
            all.push_back({Argument::Kind::figure,
                           {reference.token, reference.token + 1},
                           {},
                           "",
                           {atoms[atom].numbers}});
    std::stable_sort(all.begin(), all.end(),
                     [](const Argument& a, const Argument& b) { return a.tokens.first < b.tokens.first; });
    gather_members(tokens, all);
    return all;
}

} // namespace rasterscope
