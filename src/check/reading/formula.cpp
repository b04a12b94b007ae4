#include "check/reading/formula.hpp"

#include <numbers>
#include <utility>

namespace rasterscope {
namespace {

constexpr std::string_view function_names = "max|min|abs|round|floor|ceil|int|trunc|sqrt|sin|cos|tan";

class FormulaParser {
public:
    FormulaParser(const std::vector<AnswerToken>& tokens, std::size_t at, Footing footing)
        : tokens_(tokens), at_(at), footing_(footing) {}

    std::optional<Formula> run() {
        const auto first = static_cast<std::uint32_t>(at_);
        if (!take(0))
            return std::nullopt;
        return Formula{std::move(terms_), first, static_cast<std::uint32_t>(at_)};
    }

private:
    static constexpr int most_depth = 8;
    static constexpr std::size_t most_terms = 120;
    static constexpr int tightest = 4;

    const AnswerToken& now() const { return tokens_[at_]; }
    const AnswerToken& next() const { return tokens_[std::min(at_ + 1, tokens_.size() - 1)]; }
    bool after_tuple() const { return terms_.back().operation == ','; }

    /// Runs `read`, and takes back what it took if it fails.
    template <class Read>
    bool attempt(Read read) {
        const std::pair before(at_, terms_.size());
        if (++attempts_ < 4 * most_terms && terms_.size() < most_terms && read())
            return true;
        at_ = before.first;
        terms_.resize(before.second);
        return false;
    }

    /// The operation of that precedence that comes next, and how many tokens it takes.
    std::pair<char, std::size_t> operation_at(int precedence) const {
        const bool is_sum = footing_ != Footing::loose || depth_ > 0;
        const bool is_close = now().gap <= 1 || next().gap == now().gap;
        const auto is_code = [](const AnswerToken& token) {
            return token.is_number() && token.text.size() == 4;
        };
        if (precedence == 0 && is_sum && is_code(tokens_[at_ - 1]) && is_code(next()) &&
            tokens_[at_ + 2].is_any("=)") && (now().is('&') || now().text == "and" || now().text == "or"))
            return {now().text == "or" ? 'v' : '&', 1};
        if (precedence == 1 && is_close && (now().is('+') || (now().is('-') && is_sum)))
            return {now().text.front(), 1};
        if (precedence == 1 && is_sum && now().is_number() && now().gap == 1 &&
            now().text.find_first_of("+-") == 0 &&
            (tokens_[at_ - 1].is_number() || tokens_[at_ - 1].is(')')) && !after_tuple() &&
            (depth_ > 0 ? !in_square_ : next().is_any("+-*=")))
            return {'+', 0};
        if (precedence == 2 && is_close && now().is_any("*/"))
            return {now().text.front(), 1};
        if (precedence == 2 && now().gap == 0 && !after_tuple() &&
            (now().is('(') || now().is_word() ||
             (now().is_number() && tokens_[at_ - 1].is(')') && now().text[0] != '-')))
            return {'*', 0};
        if (precedence == 2 && footing_ == Footing::inner_side && now().gap == 1 && now().is('(') &&
            !after_tuple() && !tokens_[at_ - 1].is_word() && next().text.size() < 6)
            return {'*', 0};
        return {precedence == 3 && now().is('^') ? '^' : '\0', 1};
    }

    bool take(int precedence) {
        if (precedence == tightest)
            return attempt([&] { return take_operand(); });
        if (!take(precedence + 1))
            return false;
        while (attempt([&] {
            const auto [operation, length] = operation_at(precedence);
            at_ += length;
            // A(2, 3) and 1(2, 3) are points with names, where 0.5(2, 3) is half of one.
            const AnswerToken& before = tokens_[at_ - 1];
            const bool is_weight = before.is_number() && before.text.find_first_of("./") != std::string::npos;
            if (operation == '\0' || !take(precedence + 1) || (length == 0 && after_tuple() && !is_weight))
                return false;
            terms_.push_back({operation});
            return true;
        })) {
        }
        return true;
    }

    /// Returns how many stand between the brackets.
    std::uint32_t take_brackets() {
        std::uint32_t count = 0;
        bool is_good = ++depth_ <= most_depth;
        const bool was_in_square = std::exchange(in_square_, now().is('['));
        for (bool more = true; more && is_good; ++count) {
            ++at_;
            is_good = take(0) && !(after_tuple() && (count > 0 || now().is_any(",;|")));
            more = now().is_any(",;|");
        }
        --depth_;
        in_square_ = was_in_square;
        if (!is_good || !now().is_any(")]"))
            return 0;
        ++at_;
        return count;
    }

    /// The names among a point's numbers, as in putpixel(2, 3, WHITE). Returns how many there were.
    std::uint32_t drop_names(std::size_t first) {
        const auto begin = terms_.begin() + static_cast<std::ptrdiff_t>(first);
        const auto is_name = [](const Formula::Term& term) { return term.operation == 'a'; };
        const auto names = std::count_if(begin, terms_.end(), is_name);
        if (terms_.end() - begin - names < 2)
            return 0;
        terms_.erase(std::remove_if(begin, terms_.end(), is_name), terms_.end());
        return static_cast<std::uint32_t>(names);
    }

    bool take_operand() {
        const AnswerToken& token = now();
        if (token.is_any("([")) {
            const std::size_t first = terms_.size();
            std::uint32_t count = take_brackets();
            if (count > 2 && count == terms_.size() - first)
                count -= drop_names(first);
            if (count > 1)
                terms_.push_back({',', count});
            return count > 0;
        }
        const bool is_hyphen =
            at_ > 0 && token.gap == 0 &&
            (tokens_[at_ - 1].is_word() || tokens_[at_ - 1].is_number() || tokens_[at_ - 1].is(')'));
        if (token.is('-') && !is_hyphen &&
            (next().gap == 0 || (at_ > 0 && tokens_[at_ - 1].is_any("=(,~")))) {
            ++at_;
            if (now().is('-') || !take(tightest - 1) || after_tuple())
                return false;
            terms_.push_back({'n'});
            return true;
        }
        if (!token.is_number() && !token.is_word())
            return false;
        ++at_;
        if (token.is_word() && now().is('(') && is_among(token.text, function_names)) {
            const std::uint32_t count = take_brackets();
            terms_.push_back({'f', count, token.text});
            return count > 0;
        }
        // √2 and cos 45° need no brackets.
        if (token.is_word() && now().is_number() && now().gap <= 1 &&
            is_among(token.text, "sqrt|sin|cos|tan")) {
            terms_.insert(terms_.end(), {{'#', tokens_[at_++].numeral}, {'f', 1, token.text}});
            return true;
        }
        terms_.push_back({token.is_word() ? 'a' : '#', token.numeral, token.is_word() ? token.text : ""});
        return true;
    }

    const std::vector<AnswerToken>& tokens_;
    std::size_t at_;
    Footing footing_;
    int depth_ = 0;
    bool in_square_ = false; ///< [1 -2 3] is a row of a matrix, and no sum
    std::size_t attempts_ = 0;
    std::vector<Formula::Term> terms_;
};

/// So that no formula can make a number that takes long to work with.
bool is_modest(const Amount& amount) {
    return amount.rough == 0 || (std::abs(amount.rough) < 1e80 && std::abs(amount.rough) > 1e-40);
}

std::optional<Amount> bitwise(char operation, const Amount& a, const Amount& b) {
    if (a.rough < 0 || a.rough > 9999 || b.rough < 0 || b.rough > 9999)
        return std::nullopt;
    Coord result = 0;
    for (Coord place = 1; place <= 1000; place *= 10) {
        const Coord first = a.value.floor() / place % 10;
        const Coord second = b.value.floor() / place % 10;
        result += place * (operation == '&' ? std::min(first, second) : std::max(first, second));
    }
    return Amount(result);
}

std::optional<Amount> raised(const Amount& base, const Amount& exponent) {
    constexpr Coord most_digits = 120;
    if (!exponent.value.is_whole() || exponent.rough < 0 ||
        exponent.rough * static_cast<double>(base.value.fraction().size()) > most_digits)
        return std::nullopt;
    Rational power = 1;
    for (Coord i = 0; i < exponent.value.floor(); ++i)
        power = power * base.value;
    return Amount(power, exponent.rough * std::pow(std::abs(base.rough), std::max(exponent.rough - 1, 0.0)) *
                             base.leeway);
}

/// Of degrees.
Amount circular(std::string_view function, const Amount& angle) {
    const double radians = std::fmod(angle.rough, 360) * std::numbers::pi / 180;
    const double value = function == "sin"   ? std::sin(radians)
                         : function == "cos" ? std::cos(radians)
                                             : std::tan(radians);
    return {Rational::from_decimal(std::round(value * 1e12) / 1e12), 1e-9 + angle.leeway / 50};
}

std::optional<Amount> combined(char operation, const Amount& a, const Amount& b) {
    const double spread = std::abs(a.rough) * b.leeway + std::abs(b.rough) * a.leeway;
    switch (operation) {
    case '+':
    case '-':
        return Amount(operation == '+' ? a.value + b.value : a.value - b.value, a.leeway + b.leeway);
    case '*':
        return Amount(a.value * b.value, spread);
    case '/':
        return b.value == 0 ? std::nullopt
                            : std::optional(Amount(a.value / b.value, spread / (b.rough * b.rough)));
    case '^':
        return raised(a, b);
    default:
        return bitwise(operation, a, b);
    }
}

Amounts applied(std::string_view function, Amounts operands) {
    const auto is_less = [](const Amount& a, const Amount& b) { return a.value < b.value; };
    if (function == "max" || function == "min")
        return {*(function == "max" ? std::max_element(operands.begin(), operands.end(), is_less)
                                    : std::min_element(operands.begin(), operands.end(), is_less))};
    for (Amount& a : operands)
        if (function == "abs")
            a = {magnitude(a.value), a.leeway};
        else if (std::abs(a.rough) > 1e15 || (function == "sqrt" && a.value < 0))
            return {};
        else if (function == "sqrt")
            a = {Rational::from_decimal(std::sqrt(a.rough)), 1e-9 + a.leeway};
        else if (is_among(function, "sin|cos|tan"))
            a = circular(function, a);
        else if (function == "round")
            a = Rational((a.value + Rational(1, 2)).floor());
        else
            a = Rational(function == "ceil" || (function != "floor" && a.value < 0) ? a.value.ceil()
                                                                                    : a.value.floor());
    return operands;
}

/// A number with a point acts on each coordinate.
Amounts combined(char operation, const Amounts& a, const Amounts& b) {
    Amounts result;
    const bool scales = operation == '*' && std::min(a.size(), b.size()) == 1;
    if (a.size() != b.size() ? !scales : a.size() > 1 && operation != '+' && operation != '-')
        return {};
    for (std::size_t i = 0; i < std::max(a.size(), b.size()); ++i) {
        const std::optional<Amount> one = combined(operation, a[i % a.size()], b[i % b.size()]);
        if (!one || !is_modest(*one))
            return {};
        result.push_back(*one);
    }
    return result;
}

} // namespace

bool Formula::has(std::string_view operations) const {
    return std::any_of(terms.begin(), terms.end(), [&](const Term& term) {
        return operations.find(term.operation) != std::string_view::npos;
    });
}

std::vector<std::uint32_t> Formula::numerals() const {
    std::vector<std::uint32_t> all;
    for (const Term& term : terms)
        if (term.operation == '#')
            all.push_back(term.number);
    return all;
}

std::optional<Formula> formula_at(const std::vector<AnswerToken>& tokens, std::size_t at, Footing footing) {
    return FormulaParser(tokens, at, footing).run();
}

Amounts evaluate(const Formula& formula, const NumeralValues& numeral, const NameValues& name) {
    std::vector<Amounts> stack;
    const auto pop = [&](std::size_t count) {
        Amounts all;
        for (const Amounts& one : std::span(stack).last(count))
            all.insert(all.end(), one.begin(), one.end());
        stack.resize(stack.size() - count);
        return all;
    };
    for (const Formula::Term& term : formula.terms) {
        Amounts result;
        if (term.operation == '#') {
            result = {numeral(term.number)};
        } else if (term.operation == 'a') {
            if (const std::optional<Amount> value = name ? name(term.name) : std::nullopt)
                result = {*value};
        } else if (term.operation == ',') {
            result = pop(term.number);
        } else if (term.operation == 'f') {
            result = applied(term.name, pop(term.number));
        } else {
            const Amounts right = pop(1);
            result = term.operation == 'n' ? combined('*', right, {Amount(-1)})
                                           : combined(term.operation, pop(1), right);
        }
        if (result.empty())
            return {};
        stack.push_back(std::move(result));
    }
    return stack.back();
}

} // namespace rasterscope
