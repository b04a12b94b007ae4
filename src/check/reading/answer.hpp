#pragma once

#include "check/reading/formula.hpp"
#include "check/reading/lines.hpp"

namespace rasterscope {

/// A value that an answer states: a number or a point, with what is written about it.
struct Claim {
    /// How it is joined to the claim before.
    enum class Link : std::uint8_t {
        none,
        list,   ///< by no more than a comma, a "to" or a line's end
        remark, ///< by an equals sign or an arrow, as in "(4, 14) = 0001" and "3.6 → 4"
    };

    Amounts values{};
    Amounts or_number{};            ///< what else it may be: 3,667 is a pair, a decimal or a whole number
    Formula stated{};               ///< what the values were read from
    std::vector<Formula> working{}; ///< the other sides of its equation
    /// The words since the claim before, and last what stands before its equals sign.
    std::vector<std::string> words{};
    bool is_named = false;    ///< the last word is said to be this
    bool is_supposed = false; ///< after an "if", or in an inequality
    bool is_code = false;
    Link link = Link::none;
    std::uint32_t line = 0;
    std::uint32_t cell = 0;         ///< how many of its line's walls come before it
    std::uint32_t place_in_row = 0; ///< from 1, in a row that brackets make: (2, 3, −1)
    TextSpan span{};                ///< of the whole equation
};

/// An answer as it was written, whatever its problem.
struct Answer {
    std::string_view typed;
    std::vector<AnswerToken> tokens{};
    std::vector<Numeral> numerals{};
    std::vector<std::uint32_t> labels{}; ///< the numerals that only count or name: "Step 3", "d < 0"
    std::vector<Claim> claims{};
    std::vector<AnswerLine> lines{};

    std::string_view text(TextSpan span) const { return typed.substr(span.begin, span.end - span.begin); }
    TextSpan span_of(const Formula& formula) const {
        return {tokens[formula.first_token].span.begin, tokens[formula.end_token - 1].span.end};
    }
    std::span<const AnswerToken> tokens_of(const AnswerLine& line) const {
        return std::span(tokens).subspan(line.first_token, line.end_token - line.first_token);
    }
};

/// The kinds of value that only some problems have.
struct ValueKinds {
    bool codes = true; ///< otherwise 1000 is only a thousand
    bool entries =
        true; ///< of an edge table, or points in space. Otherwise (2, 3, −1) is a row of three cells
    bool intensities = false; ///< otherwise I = 3 only counts a step
};

/// It refers to `typed`. Any text can be read, but one past the limits throws.
Answer read_answer(std::string_view typed, ValueKinds kinds = {});

/// The values of all the claims in a text, in their order.
Amounts amounts_in(std::string_view typed);

/// Empty unless they are two whole numbers within the limit of a coordinate.
std::optional<Point> pixel_of(const Amounts& amounts);

/// Tokens run together as a name: "2 Δy" is "2dy".
std::string key_of(std::span<const AnswerToken> tokens);

} // namespace rasterscope
