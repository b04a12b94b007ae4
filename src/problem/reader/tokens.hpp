#pragma once

#include "catalog/given.hpp"

namespace rasterscope {

/// A word, a number or a sign of a question.
struct Token {
    enum class Kind : std::uint8_t { word, number, sign };

    Kind kind = Kind::sign;
    std::string key{};     ///< plain and in lower case
    std::string written{}; ///< plain, in its own case
    std::size_t from = 0;  ///< where it stands in the question, in characters
    std::size_t to = 0;
    bool spaced = false; ///< a space comes before it
    bool starts_line = false;
    bool taken = false; ///< it is accounted for: a name, a convention, a text or a label

    double value = 0;
    bool spelt = false;   ///< a number in words, which may only be counting something
    bool tangled = false; ///< a number in a sum or a power, whose value alone says nothing
    bool rounded = false; ///< a fraction such as 1/3, which only some givens take
    bool dashed = false;  ///< a number after a hyphen that was not taken for a minus sign

    bool is_number() const { return kind == Kind::number && !taken; }
    bool is_word() const { return kind == Kind::word && !taken; }
    /// Whether it is one of `keys`, which have bars between them.
    bool is(std::string_view keys) const;
};

/// A question, cut up. Typeset dashes, arrows, subscripts, ligatures and LaTeX are made plain.
class Tokens {
public:
    explicit Tokens(std::string_view question);

    std::size_t size() const { return tokens_.size(); }
    /// Past either end there are full stops.
    const Token& operator[](std::size_t place) const;
    void take(std::size_t first, std::size_t end);
    void release(std::size_t place) { tokens_[place].taken = false; }
    /// Puts the tokens of `text` in the place of some.
    void replace(std::size_t first, std::size_t end, std::string_view text);

    /// The question's own text for some tokens, and for what lies between two.
    std::string text(std::size_t first, std::size_t end) const;
    std::string between(std::size_t before, std::size_t after) const;

private:
    std::u32string source_;
    std::vector<Token> tokens_;
};

} // namespace rasterscope
