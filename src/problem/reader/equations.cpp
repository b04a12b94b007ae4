#include "problem/reader/equations.hpp"

#include "problem/reader/polynomial.hpp"

#include <numbers>

namespace rasterscope {
namespace {

/// The words for what starts at one token, or nothing if it is not of that form.
using Words = std::optional<std::string>;

Words line_words(const Polynomial& p) {
    if (p.at(1, 0) == 0 || p.at(0, 1) == 0)
        return std::nullopt;
    return fmt::format("; line slope {} intercept {};", -p.at(1, 0) / p.at(0, 1), -p.at(0, 0) / p.at(0, 1));
}

/// Completes the squares of a·x² + b·y² + c·x + d·y + e = 0.
Words conic_words(const Polynomial& p) {
    const Vec2 weights{p.at(2, 0), p.at(0, 2)};
    const Vec2 centre = -Vec2(p.at(1, 0), p.at(0, 1)) / (2.0 * weights);
    const Vec2 radii = glm::sqrt((glm::dot(weights, centre * centre) - p.at(0, 0)) / weights);
    if (p.at(1, 1) != 0 || !std::isfinite(radii.x + radii.y))
        return std::nullopt;
    return (tidied(radii.x) == tidied(radii.y)
                ? fmt::format("; radius {};", tidied(radii.x))
                : fmt::format("; rx {} ry {};", tidied(radii.x), tidied(radii.y))) +
           (centre == Vec2() ? "" : fmt::format("centre ({}, {});", tidied(centre.x), tidied(centre.y)));
}

class FormReader {
public:
    FormReader(const Tokens& tokens, std::size_t first) : next(first), tokens_(tokens), first_(first) {}

    /// r² = 100.
    Words squared_length() {
        if (!skip("r|rx|ry|a|b|radius") || !(skip("squared") || (skip("^") && skip("2"))))
            return std::nullopt;
        skip("=|is|of");
        const std::optional<double> value = number();
        return value >= 0 ? Words(fmt::format("{} = {}", tokens_[first_].key, tidied(std::sqrt(*value))))
                          : std::nullopt;
    }

    /// 3π/2, or 1.2 radians.
    Words radians() {
        const bool may_be_signed =
            (tokens_[next].spaced || tokens_[next - 1].is("=|(")) && !tokens_[next + 1].spaced;
        const double sign = may_be_signed && skip("-") ? -1 : 1;
        const std::optional<double> times = number();
        const bool has_pi = skip("π|pi");
        const std::optional<double> below = has_pi && skip("/") ? number() : 1;
        const bool has_unit = skip("radian|radians") || (has_pi && skip("rad"));
        const bool goes_on = !has_unit && (tokens_[next].is("*|/|+|-|^") ||
                                           (!tokens_[next].spaced && tokens_[next].is_word()));
        if (!(has_pi || (has_unit && times)) || below.value_or(0) == 0 || goes_on || follows_operator())
            return std::nullopt;
        return fmt::format("{}°",
                           tidied(sign * times.value_or(1) * 180 / *below / (has_pi ? 1 : std::numbers::pi)));
    }

    /// [0, 10] × [2, 8], or −1 ≤ x, y ≤ 1.
    Words ranges() {
        std::optional<Vec2> across = interval();
        std::optional<Vec2> up = across && skip("x|*") ? interval() : std::nullopt;
        if (const std::optional<double> least = across ? std::nullopt : number();
            least && skip("<") && skip("x") && skip(",") && skip("y") && skip("<"))
            if (const std::optional<double> most = number())
                across = up = Vec2(*least, *most);
        return up ? Words(fmt::format("xmin {} xmax {} ymin {} ymax {};", across->x, across->y, up->x, up->y))
                  : std::nullopt;
    }

    /// "A quarter turn".
    Words turn() {
        const double degrees = skip("quarter") ? 90 : skip("half") ? 180 : 0;
        skip("-");
        return degrees > 0 && skip("turn") && !tokens_[first_ - 1].is_number() && !tokens_[first_ - 1].is("-")
                   ? Words(fmt::format("{}°", degrees))
                   : std::nullopt;
    }

    /// "Five (5)".
    Words doubled_number() {
        const Token& word = tokens_[next++];
        return word.spelt && skip("(") && number() == word.value && skip(")")
                   ? Words(tokens_.text(first_, first_ + 1))
                   : std::nullopt;
    }

    /// x = 2 + 10t, y = 1 + 6t, 0 ≤ t ≤ 1.
    Words parametric_line() {
        const std::optional<Vec2> x = linear_in_t("x");
        const std::optional<Vec2> y = x && skip(",|and|;") ? linear_in_t("y") : std::nullopt;
        skip(",|;");
        skip("for|where|with");
        const std::optional<double> from = y ? number() : std::nullopt;
        const std::optional<double> to =
            from && skip("<") && skip("t") && skip("<") ? number() : std::nullopt;
        const auto at = [&](double t) {
            return fmt::format("({}, {})", tidied(x->x + x->y * t), tidied(y->x + y->y * t));
        };
        return to ? Words(fmt::format("line {} {};", at(*from), at(*to))) : std::nullopt;
    }

    /// Unless its corners follow.
    Words unit_figure() {
        if (!skip("unit") || !skip("square|cube"))
            return std::nullopt;
        for (std::size_t i = next;
             !tokens_[i].is(".|;|by|about|line|segment|along|onto|eye|angle|shx|shy|x|y|z"); ++i)
            if ((tokens_[i].is_number() && !tokens_[i + 1].is("°|deg|degrees")) ||
                tokens_[i].is("centred|centered|centre|center"))
                return std::nullopt;
        return tokens_[next - 1].is("square")
                   ? "square (0,0) (1,0) (1,1) (0,1)"
                   : "figure (0,0,0) (1,0,0) (1,1,0) (0,1,0) (0,0,1) (1,0,1) (1,1,1) (0,1,1)";
    }

    /// 3i − 2j, or j + k.
    Words unit_vectors() {
        Vec3 vector{};
        int terms = 0;
        bool has_z = false;
        for (std::size_t end = next;; ++terms, end = next) {
            const bool is_signed = tokens_[next].is("+|-") || tokens_[next].key.starts_with('-') ||
                                   tokens_[next].key.starts_with('+');
            const double sign = skip("-") ? -1 : (skip("+"), 1);
            const double factor = tokens_[next].is_number() ? tokens_[next++].value : 1;
            const int axis = skip("i|î") ? 0 : skip("j|ĵ") ? 1 : skip("k|k̂") ? 2 : -1;
            if (axis < 0 || (terms > 0 && !is_signed)) {
                next = end;
                break;
            }
            vector[axis] += sign * factor;
            has_z = has_z || axis == 2;
        }
        if (terms == 0 || tokens_[next].is("+|-|*|/|^|=") ||
            !tokens_[first_ - 1].is("=|by|vector|direction|along|normal|is|to") ||
            (terms == 1 &&
             (next == first_ + 1 || tokens_[next - 1].spaced || !tokens_[first_ - 1].is("by|vector"))))
            return std::nullopt;
        for (std::size_t i = 0; i < tokens_.size(); ++i)
            has_z = has_z || (tokens_[i].is("(") && tokens_[i + 2].is(",") && tokens_[i + 4].is(","));
        return has_z ? fmt::format("({}, {}, {})", vector.x, vector.y, vector.z)
                     : fmt::format("({}, {})", vector.x, vector.y);
    }

    /// The midpoint of something, which is not the algorithm's name.
    Words middle() {
        const bool is_owned = tokens_[next - 1].is("its|own");
        return (skip("midpoint") || (skip("mid") && (skip("-"), skip("point")))) &&
                       (is_owned ||
                        (tokens_[next].is("of") && tokens_[first_ - 2].is("about|around|find|at")))
                   ? Words(is_owned ? "centre" : "middle")
                   : std::nullopt;
    }

    /// "Double its width".
    Words resizing() {
        const double factor = skip("double") ? 2 : skip("triple") ? 3 : skip("halve") ? 0.5 : 0;
        const bool is_verb =
            !tokens_[first_ - 1].is("to|by|of|it|and") || tokens_[first_ - 2].is(",|width|height");
        return factor > 0 && is_verb && skip("its|the") && tokens_[next].is("width|height|depth")
                   ? Words(fmt::format("scale {} the", factor))
                   : std::nullopt;
    }

    /// A rotation "to the right", which is no right triangle, right corner or later move to the right.
    Words sense_of_turn() {
        if (!skip("right|left") || tokens_[first_ - 1].is("top|bottom|upper|lower|its|-") ||
            (tokens_[next].is_word() &&
             !tokens_[next].is("by|through|about|around|with|and|then|followed")) ||
            tokens_[next].is("-|="))
            return std::nullopt;
        constexpr std::size_t most_between = 60;
        for (std::size_t i = first_; !tokens_[i].is("rotate|rotated|rotating|rotation|turn|turned"); --i)
            if (i + most_between < first_ ||
                tokens_[i].is(
                    ".|;|then|unit|units|move|moved|shift|shifted|translate|translated|translation"))
                return std::nullopt;
        return tokens_[first_].is("right") ? "clockwise" : "anticlockwise";
    }

    /// The P(0) = or the P'(1) = of a curve's end, or the P(0.5) that is asked for.
    Words end_value() {
        if (!skip("p|q|r|c"))
            return std::nullopt;
        const bool is_tangent = skip("'");
        const std::optional<double> t = skip("(") ? number() : std::nullopt;
        if (!t || !skip(")"))
            return std::nullopt;
        if (*t > 0 && *t < 1 && !is_tangent && !tokens_[next].is("="))
            return fmt::format("t = {}", *t);
        return (*t == 0 || *t == 1) && skip("=") && tokens_[next].is("(|[")
                   ? Words(fmt::format("{} {} =", t == 0 ? "start" : "end",
                                       is_tangent ? "tangent" : "position"))
                   : std::nullopt;
    }

    /// Books share out the circles' names differently, but the first decision value says which is meant.
    Words first_decision() {
        const auto start =
            skip("p|p0|p1|d|d0|d1") && skip("=") ? expression_at(tokens_, next, 'r') : std::nullopt;
        if (!start || start->value.degree() != 1)
            return std::nullopt;
        next = start->end;
        const Vec2 terms{start->value.at(0, 0), start->value.at(1, 0)};
        return terms == Vec2(1, -1) || terms == Vec2(1.25, -1) ? "midpoint"
               : terms == Vec2(3, -2)                          ? "bresenham"
               : terms == Vec2(2, -2)                          ? Words("bresenham quadrant")
                                                               : std::nullopt;
    }

    Words equation() {
        const auto left =
            follows_operator() || tokens_[next].is("-|+") ? std::nullopt : expression_at(tokens_, next);
        const auto right =
            left && tokens_[left->end].is("=") ? expression_at(tokens_, left->end + 1) : std::nullopt;
        // "x = 2 y = 3" gives two values, and "until x = y" none.
        if (!right || right->end == first_ + 3 || tokens_[right->end].is("=|<|:") ||
            tokens_[right->end].is_number())
            return std::nullopt;
        next = right->end;
        const Polynomial zero = left->value - right->value;
        return zero.degree() == 2 ? conic_words(zero) : line_words(zero);
    }

    std::size_t next;

private:
    bool skip(std::string_view keys) { return tokens_[next].is(keys) && ++next > 0; }

    /// The constant and the factor of t.
    std::optional<Vec2> linear_in_t(std::string_view letter) {
        const auto sum = skip(letter) && skip("=") ? expression_at(tokens_, next, 't') : std::nullopt;
        if (!sum || sum->value.degree() > 1 || sum->value.at(0, 1) != 0)
            return std::nullopt;
        next = sum->end;
        return Vec2(sum->value.at(0, 0), sum->value.at(1, 0));
    }

    /// A hyphen after a word is only a dash.
    bool follows_operator() const {
        const Token& before = tokens_[first_ - 1];
        const Token& earlier = tokens_[first_ - 2];
        return before.is("*|/|+|^|√|minus|negative") ||
               (before.is("-") && !(earlier.is_word() && earlier.key.size() > 2)) ||
               (!tokens_[first_].spaced && before.kind != Token::Kind::sign);
    }

    /// A number, or its square.
    std::optional<double> number() {
        if (!tokens_[next].is_number() || tokens_[next].key.find('/') != std::string::npos)
            return std::nullopt;
        const double value = tokens_[next++].value;
        return tokens_[next + 1].is("2") && skip("^") && skip("2") ? value * value : value;
    }

    std::optional<Vec2> interval() {
        const std::optional<double> least = skip("[") ? number() : std::nullopt;
        const std::optional<double> most = least && skip(",") ? number() : std::nullopt;
        return most && skip("]") ? std::optional(Vec2(*least, *most)) : std::nullopt;
    }

    const Tokens& tokens_;
    std::size_t first_;
};

} // namespace

void solve_equations(Tokens& tokens, Lines lines) {
    for (std::size_t first = 0; first < tokens.size(); ++first)
        for (const auto form : {&FormReader::squared_length, &FormReader::radians, &FormReader::ranges,
                                &FormReader::turn, &FormReader::doubled_number, &FormReader::parametric_line,
                                &FormReader::unit_figure, &FormReader::unit_vectors, &FormReader::middle,
                                &FormReader::resizing, &FormReader::sense_of_turn, &FormReader::end_value,
                                &FormReader::first_decision, &FormReader::equation}) {
            FormReader reader(tokens, first);
            if (const Words words =
                    form == &FormReader::equation && lines == Lines::kept ? Words() : (reader.*form)())
                tokens.replace(first, reader.next, *words);
        }
}

} // namespace rasterscope
