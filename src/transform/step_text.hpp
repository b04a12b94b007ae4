#pragma once

#include "transform/compound.hpp"

namespace rasterscope {

/// The text of one step of a chain, read from left to right. Case and spaces do not count, nor do small words
/// such as "by" and "the". What is missing is an Error that names it.
class StepText {
public:
    explicit StepText(std::string_view text);

    /// Takes the next word if it is one of `words`, which have bars between them, and returns its place
    /// there.
    std::optional<int> take(std::string_view words);
    /// The same, but one of them has to come.
    int expect(std::string_view words);

    /// Takes such a word from wherever it stands.
    bool take_anywhere(std::string_view words);

    bool at_number() const;
    /// As many as stand with commas between them, in brackets or not. `what` is for the message.
    std::vector<double> numbers(std::string_view what);
    double number(std::string_view what);
    Vec3 point(std::string_view what, int dimensions);

    bool at_equation() const;
    /// Of the first degree, such as y = (x + 4)/2.
    Flat equation(int dimensions);
    /// The equation that is next, with no spaces.
    std::string equation_text() const;

    void expect_end() const;

private:
    const std::string& next() const;
    bool take_sign(char sign);
    /// The factors of x, y and z, and the constant.
    Vec4 sum(int depth);
    Vec4 product(int depth);
    Vec4 primary(int depth);

    std::vector<std::string> tokens_;
    std::size_t place_ = 0;
};

} // namespace rasterscope
