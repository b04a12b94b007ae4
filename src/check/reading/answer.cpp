#include "check/reading/answer.hpp"

#include "check/reading/claims.hpp"
#include "input/error.hpp"
#include "input/limits.hpp"

namespace rasterscope {

Answer read_answer(std::string_view typed, ValueKinds kinds) {
    if (typed.size() > limits::answer_bytes)
        fail("this is past the limit of {} MiB for an answer", limits::answer_bytes >> 20);
    std::size_t numbers = 0;
    for (std::size_t i = 0; i < typed.size(); ++i)
        numbers += is_digit(typed[i]) && (i == 0 || !(is_digit(typed[i - 1]) || typed[i - 1] == '.')) ? 1 : 0;
    if (numbers > limits::answer_numbers)
        fail("this is past the limit of {} numbers in an answer", with_commas(limits::answer_numbers));
    TokenisedText text = tokenise_answer(typed);
    Answer answer{typed, std::move(text.tokens), std::move(text.numerals)};
    for (Numeral& numeral : answer.numerals)
        numeral.is_code = numeral.is_code && kinds.codes;
    answer.lines = lines_in(answer.tokens);
    read_claims(answer, kinds);
    return answer;
}

Amounts amounts_in(std::string_view typed) {
    Amounts amounts;
    for (const Claim& claim : read_answer(typed).claims)
        append(amounts, claim.values);
    return amounts;
}

std::optional<Point> pixel_of(const Amounts& amounts) {
    const auto is_coordinate = [](const Amount& one) {
        return one.value.is_whole() && std::abs(one.rough) <= limits::coordinate;
    };
    if (amounts.size() != 2 || !std::all_of(amounts.begin(), amounts.end(), is_coordinate))
        return std::nullopt;
    return Point{amounts[0].value.floor(), amounts[1].value.floor()};
}

std::string key_of(std::span<const AnswerToken> tokens) {
    std::string key;
    for (const AnswerToken& token : tokens)
        if (token.is_word() || token.is_number() || token.is_any("+-/"))
            key += token.text;
    return key;
}

} // namespace rasterscope
