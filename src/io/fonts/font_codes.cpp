#include "io/fonts/font_codes.hpp"

#include "input/names.hpp"
#include "input/unicode.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>

namespace rasterscope {
namespace {

/// Adobe's Symbol encoding, which iconv lacks.
char32_t symbol_character(unsigned code) {
    using namespace std::string_view_literals;
    constexpr std::u32string_view lower =
        U" !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼";
    constexpr std::u32string_view upper =
        U"€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪\0⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭"sv;
    static_assert(lower.size() == 95 && upper.size() == 95);
    return code - 0x20 < lower.size()   ? lower[code - 0x20]
           : code - 0xa0 < upper.size() ? upper[code - 0xa0]
                                        : 0;
}

/// How iconv knows an encoding, and the bits that it sets in each code.
struct Charset {
    std::string name;
    unsigned high_bits = 0;
};

/// X11 writes a registry, perhaps with a year, a hyphen and a part of it. Either half may be the name that
/// iconv knows.
std::vector<Charset> charsets_for(const std::string& encoding) {
    const std::string registry = encoding.substr(0, encoding.find_first_of(".-"));
    // The sets of 94 x 94 characters.
    for (const auto& [set, name] : {std::pair{"jisx0208", "EUC-JP"},
                                    {"gb2312", "GB2312"},
                                    {"ksc5601", "EUC-KR"},
                                    {"ksx1001", "EUC-KR"}})
        if (registry == set)
            return {{name, 0x8080}};
    if (registry == "jisx0201")
        return {{"SHIFT_JIS"}};
    if (encoding == "apple-roman")
        return {{"MACINTOSH"}};
    const std::string part = encoding.substr(encoding.rfind('-') + 1);
    if (part.size() > 3)
        return {{encoding}, {part}};
    return {{encoding}, {part == "0" || part == "1" ? registry : encoding}};
}

char32_t converted(iconv_t converter, unsigned code) {
    std::array bytes{static_cast<char>(code >> 8), static_cast<char>(code)};
    std::array<char, 16> text{};
    std::size_t left = code > 0xff ? 2 : 1;
    std::size_t room = text.size() - 1;
    char* from = bytes.data() + 2 - left;
    char* to = text.data();
    ::iconv(converter, &from, &left, &to, &room);
    // Some encodings hold a letter back, in case an accent follows.
    ::iconv(converter, nullptr, nullptr, &to, &room);
    const std::u32string characters = decode_utf8(text.data());
    return left == 0 && characters.size() == 1 ? characters[0] : 0;
}

} // namespace

std::optional<std::u32string> characters_of(std::span<const unsigned> codes, const std::string& encoding) {
    std::u32string characters(codes.size(), 0);
    if (encoding == "symbol") {
        std::transform(codes.begin(), codes.end(), characters.begin(), symbol_character);
        return characters;
    }
    for (const Charset& charset : charsets_for(encoding)) {
        iconv_t converter = ::iconv_open("UTF-8", charset.name.c_str());
        if (reinterpret_cast<std::intptr_t>(converter) == -1)
            continue;
        std::transform(codes.begin(), codes.end(), characters.begin(),
                       [&](unsigned code) { return converted(converter, code | charset.high_bits); });
        ::iconv_close(converter);
        return characters;
    }
    return std::nullopt;
}

} // namespace rasterscope
