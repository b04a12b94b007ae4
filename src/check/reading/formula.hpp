#pragma once

#include "check/reading/tokens.hpp"

namespace rasterscope {

/// One side of an equation: a number, a point, a name, or arithmetic on them.
struct Formula {
    struct Term {
        /// '#' a numeral, 'a' a name, 'f' a function, ',' a tuple, 'n' a negation, '&', 'v' (or), or + - * /
        /// ^.
        char operation;
        std::uint32_t number = 0; ///< which numeral, or how many operands
        std::string name{};
    };

    std::vector<Term> terms{}; ///< operands before their operation
    std::uint32_t first_token = 0;
    std::uint32_t end_token = 0;

    bool has(std::string_view operations) const;
    /// Only a numeral, or a tuple of them.
    bool is_literal() const { return !has("afn&v+-*/^"); }
    bool is_name() const { return terms.size() == 1 && terms[0].operation == 'a'; }
    std::vector<std::uint32_t> numerals() const;
};

/// Where a formula stands says how far it may reach.
enum class Footing : std::uint8_t {
    loose,     ///< 1-7 is a range, and "3 -1" is two cells
    last_side, ///< of an equation. "3.4 (3)" is a number and a remark
    inner_side
};

/// The longest formula that starts at a token.
std::optional<Formula> formula_at(const std::vector<AnswerToken>& tokens, std::size_t at, Footing footing);

using NameValues = std::function<std::optional<Amount>(std::string_view name)>;
using NumeralValues = std::function<Amount(std::uint32_t numeral)>;

/// Empty if a name has no value, or the arithmetic has none. The leeway is what the operands' can add up to.
Amounts evaluate(const Formula& formula, const NumeralValues& numeral, const NameValues& name = {});

} // namespace rasterscope
