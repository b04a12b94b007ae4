#include "transform/step_text.hpp"

#include "input/error.hpp"
#include "input/numbers.hpp"
#include "input/unicode.hpp"

namespace rasterscope {
namespace {

bool is_digit(char c) {
    return (c >= '0' && c <= '9') || c == '.';
}

bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) >= 0x80;
}

std::optional<int> place_among(std::string_view word, std::string_view words) {
    const Names all = split_at(words, '|');
    const auto found = std::find(all.begin(), all.end(), word);
    return found == all.end() ? std::nullopt : std::optional(static_cast<int>(found - all.begin()));
}

std::string plain_step(std::string_view text) {
    return lower_case(join(decode_utf8(text), "", [](char32_t c) {
        return c == U'−' || c == U'–'                          ? "-"
               : c == U'°' || c == U'\u00a0' || c == U'\ufeff' ? " "
               : c == '['                                      ? "("
               : c == ']'                                      ? ")"
                                                               : encode_utf8(c);
    }));
}

/// Where a word, a number such as 1e-05, or a sign ends.
std::size_t end_of_token(const std::string& text, std::size_t start) {
    std::size_t end = start + 1;
    for (const auto is_same_kind : {is_letter, is_digit})
        while (is_same_kind(text[start]) && is_same_kind(text[end]))
            ++end;
    if (!is_digit(text[start]) || text[end] != 'e')
        return end;
    const std::size_t exponent = end + (text[end + 1] == '-' || text[end + 1] == '+' ? 2 : 1);
    return is_digit(text[exponent]) ? end_of_token(text, exponent) : end;
}

bool is_constant(const Vec4& terms) {
    return Vec3(terms) == Vec3();
}

/// Terms that cancel as decimals, such as 0.1x + 0.2x − 0.3x, leave nothing.
Vec4 added(const Vec4& a, const Vec4& b) {
    Vec4 total = a + b;
    for (int i = 0; i < 4; ++i)
        total[i] = std::abs(total[i]) < 1e-14 * std::abs(a[i]) ? 0 : total[i];
    return total;
}

} // namespace

StepText::StepText(std::string_view text) {
    const std::string plain = plain_step(text);
    for (std::size_t start = 0; (start = plain.find_first_not_of(" \t", start)) != std::string::npos;) {
        const std::size_t end = end_of_token(plain, start);
        const std::string token = plain.substr(start, end - start);
        // The hyphen of x-axis goes with its word.
        const bool is_hyphen = token == "-" && start > 0 && is_letter(plain[start - 1]) &&
                               is_letter(plain[end]) && is_letter(plain[end + 1]);
        if (!is_hyphen &&
            !place_among(token, "by|the|in|across|through|at|axis|plane|line|point|deg|degree|degrees"))
            tokens_.push_back(token);
        start = end;
    }
}

const std::string& StepText::next() const {
    static const std::string none;
    return place_ < tokens_.size() ? tokens_[place_] : none;
}

bool StepText::take_sign(char sign) {
    return take({&sign, 1}).has_value();
}

std::optional<int> StepText::take(std::string_view words) {
    const std::optional<int> place = place_among(next(), words);
    place_ += place ? 1 : 0;
    return place;
}

int StepText::expect(std::string_view words) {
    if (const std::optional<int> place = take(words))
        return *place;
    fail("{} one of {}", next().empty() ? "it needs" : in_quotes(next()) + " should be",
         join(split_at(words, '|'), ", "));
}

bool StepText::take_anywhere(std::string_view words) {
    const auto found = std::find_if(tokens_.begin() + static_cast<std::ptrdiff_t>(place_), tokens_.end(),
                                    [&](const std::string& token) { return place_among(token, words); });
    if (found == tokens_.end())
        return false;
    tokens_.erase(found);
    return true;
}

bool StepText::at_number() const {
    return !next().empty() && (is_digit(next()[0]) || place_among(next(), "(|-|+"));
}

std::vector<double> StepText::numbers(std::string_view what) {
    if (!at_number())
        fail("{} is missing{}", what, next().empty() ? "" : " before " + in_quotes(next()));
    const bool is_bracketed = take_sign('(');
    std::vector<double> all;
    do {
        std::string text = take_sign('-') ? "-" : (take_sign('+'), "");
        do {
            text += next();
            ++place_;
        } while (take_sign('/') && !text.append("/").empty());
        all.push_back(checked_coordinate(parse_any_number(text)));
    } while (take_sign(','));
    if (is_bracketed && !take_sign(')'))
        fail("{} has no closing bracket", what);
    return all;
}

double StepText::number(std::string_view what) {
    const std::vector<double> all = numbers(what);
    if (all.size() != 1)
        fail("{} is one number, and here there are {}", what, all.size());
    return all.front();
}

Vec3 StepText::point(std::string_view what, int dimensions) {
    if (take("origin"))
        return {};
    const std::vector<double> all = numbers(what);
    if (std::ssize(all) != dimensions)
        fail("{} is written {}, and this has {}", what, dimensions == 2 ? "X,Y" : "X,Y,Z",
             count_of(std::ssize(all), "number"));
    return {all[0], all[1], dimensions == 2 ? 0 : all[2]};
}

bool StepText::at_equation() const {
    return equation_text().find('=') != std::string::npos;
}

std::string StepText::equation_text() const {
    return join(std::span(tokens_).subspan(std::min(place_, tokens_.size())), "");
}

Flat StepText::equation(int dimensions) {
    const std::string text = equation_text();
    const Vec4 left = sum(0);
    expect("=");
    const Vec4 zero = added(left, -sum(0));
    if (is_constant(zero))
        fail("{} is no {}, since it has no x or y{}", text, dimensions == 2 ? "line" : "plane",
             dimensions == 2 ? "" : " or z");
    if (dimensions == 2 && zero.z != 0)
        fail("{} has a z, and the points have none; transform-3d takes those that do", text);
    return {Vec3(zero) + 0.0, 0.0 - zero.w};
}

Vec4 StepText::sum(int depth) {
    Vec4 total{};
    do
        total = added(total, take("+|-") == 1 ? -product(depth) : product(depth));
    while (place_among(next(), "+|-"));
    return total;
}

Vec4 StepText::product(int depth) {
    Vec4 total = primary(depth);
    while (place_among(next(), "*|/|(|x|y|z")) {
        const bool divides = take("*|/") == 1;
        const Vec4 other = primary(depth);
        if (divides && other == Vec4())
            fail("the equation divides by 0");
        if (!is_constant(other) && (divides || !is_constant(total)))
            fail("the equation is not of the first degree");
        total = divides ? total / other.w : is_constant(other) ? total * other.w : other * total.w;
        for (int i = 0; i < 4; ++i)
            checked_coordinate(total[i]);
    }
    return total;
}

Vec4 StepText::primary(int depth) {
    constexpr int deepest = 8;
    Vec4 terms{};
    if (const std::optional<int> axis = take("x|y|z")) {
        terms[*axis] = 1;
    } else if (depth < deepest && take_sign('(')) {
        terms = sum(depth + 1);
        expect(")");
    } else {
        terms.w = checked_coordinate(parse_number(next()));
        ++place_;
    }
    return terms;
}

void StepText::expect_end() const {
    if (place_ < tokens_.size())
        fail("it has no use for {}", in_quotes(join(std::span(tokens_).subspan(place_), " ")));
}

} // namespace rasterscope
