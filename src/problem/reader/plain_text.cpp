#include "problem/reader/plain_text.hpp"

#include <algorithm>
#include <array>
#include <map>

namespace rasterscope {
namespace {

/// The first digit of each script whose digits run in order, and of the subscripts.
constexpr std::array<char32_t, 12> zeros{0x660, 0x6f0, 0x966, 0x9e6, 0xa66, 0xae6,
                                         0xbe6, 0xc66, 0xce6, 0xd66, 0xe50, U'₀'};

std::u32string plain_form(char32_t c) {
    static const std::vector<std::pair<std::u32string_view, std::u32string_view>> forms{
        {U"‐‑‒–—―−﹣", U"-"},
        {U"→⟶⇒➔➝➞↦⇾", U"→"},
        {U"≤≥⩽⩾≦≧>", U"<"},
        {U"\"`‘’“”„′″´«»", U"'"},
        {U"\t\r\u00a0\u2002\u2003\u2009\u202f\u3000•|", U" "},
        {U"$_{}\u00ad\u200b\ufeff", U""},
        {U"º˚⁰", U"°"},
        {U"×✕", U"x"},
        {U"·⋅∙", U"*"},
        {U"、،", U","},
        {U"≡≈∈", U"="},
        {U"⟨〈", U"("},
        {U"⟩〉", U")"},
        {U"²", U"^2"},
        {U"³", U"^3"},
        {U"¹", U"^1"},
        {U"½", U"1/2"},
        {U"¼", U"1/4"},
        {U"¾", U"3/4"},
        {U"⅓", U"1/3"},
        {U"⅔", U"2/3"},
        {U"ﬁ", U"fi"},
        {U"ﬂ", U"fl"},
        {U"ﬀ", U"ff"},
        {U"Θϴ𝜃", U"θ"},
        {U"𝜋", U"π"},
        {U"ℎ", U"h"},
        {U"ₓ", U"x"},
        {U"ᵧ", U"y"},
        {U"ₐ", U"a"},
        {U"ₘ", U"m"},
        {U"ᵢ", U"i"},
        {U"ₙ", U"n"},
        {U"ᵣ", U"r"},
        {U"ₛ", U"s"},
        {U"ₚ", U"p"},
        {U"ₗ", U"l"},
        {U"ₖ", U"k"},
        {U"ᵥ", U"v"}};
    for (const auto& [typeset, plain] : forms)
        if (typeset.find(c) != std::u32string_view::npos)
            return std::u32string(plain);
    for (const char32_t zero : zeros)
        if (c >= zero && c < zero + 10)
            return {U'0' + (c - zero)};
    // Full-width forms, and the bold and italic alphabets of formulas.
    if (c > 0xff00 && c < 0xff5f)
        return {c - 0xfee0};
    if (const char32_t letter = (c - 0x1d400) % 52; c >= 0x1d400 && c <= 0x1d6a3)
        return {letter < 26 ? U'A' + letter : U'a' + letter - 26};
    return {c >= 0x1d7ce && c <= 0x1d7ff ? U'0' + (c - 0x1d7ce) % 10 : c};
}

/// Any other command, such as \min or \theta, stands for its own name.
std::u32string_view latex_form(std::u32string_view command) {
    static const std::map<std::u32string_view, std::u32string_view> forms{
        {U"in", U"="},    {U"circ", U"°"}, {U"degree", U"°"},  {U"le", U"<"},         {U"leq", U"<"},
        {U"ge", U"<"},    {U"geq", U"<"},  {U"to", U"→"},      {U"rightarrow", U"→"}, {U"times", U"x"},
        {U"cdot", U"*"},  {U"sqrt", U"√"}, {U"pi", U"π"},      {U"quad", U" "},       {U"qquad", U" "},
        {U"hfill", U" "}, {U"item", U" "}, {U"left", U""},     {U"right", U""},       {U"frac", U""},
        {U"dfrac", U""},  {U"tfrac", U""}, {U"overline", U""}, {U"emph", U""},        {U"rm", U""}};
    const auto form = forms.find(command);
    return form != forms.end()                                            ? form->second
           : command.starts_with(U"text") || command.starts_with(U"math") ? U""
                                                                          : command;
}

} // namespace

std::vector<PlainCharacter> plain_text(std::u32string_view text) {
    std::vector<PlainCharacter> plain;
    const auto add = [&](std::u32string_view characters, std::size_t place) {
        for (const char32_t character : characters) {
            if (character == U'°' && !plain.empty() && plain.back().character == '^')
                plain.pop_back();
            plain.push_back({character, place});
        }
    };
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '\\') {
            const auto end = std::find_if(text.begin() + i + 1, text.end(), [](char32_t c) {
                return c > 0x7f || std::isalpha(static_cast<int>(c)) == 0;
            });
            const std::u32string_view command(text.begin() + i + 1, end);
            // \( and \, are no brackets and no comma.
            add(command.empty() ? U" " : latex_form(command), i);
            i += std::max<std::size_t>(command.size(), 1);
        } else if (text.substr(i, 2) == U"}{" || text.substr(i, 2) == U"->" || text.substr(i, 2) == U"=>" ||
                   text.substr(i, 2) == U"<=" || text.substr(i, 2) == U">=") {
            add(text[i] == '}' ? U"/" : text[i + 1] == '>' ? U"→" : U"<", i);
            ++i;
        } else {
            // 2½ must not become 21/2.
            const std::u32string form = plain_form(text[i]);
            const bool is_mixed = form.size() == 3 && i > 0 && text[i - 1] >= '0' && text[i - 1] <= '9';
            add(is_mixed ? U"+" + form : form, i);
        }
    }
    return plain;
}

} // namespace rasterscope
