#include "ui/widgets/letters.hpp"

#include "embedded/embedded.hpp"
#include "input/names.hpp"
#include "input/unicode.hpp"

#include <bitset>
#include <vector>

namespace rasterscope {
namespace {

constexpr char32_t block_size = 128;
/// The fonts have no letters past these blocks.
using Blocks = std::bitset<0x2c80 / block_size>;

/// It is drawn as a #.
constexpr ImWchar inert_hash = 0xe023;

/// Dear ImGui has one set of fonts, and so there is one of these.
struct Repertoire {
    /// The program's own words need Latin, Greek, punctuation, arrows and mathematical signs.
    Repertoire() {
        for (const char32_t letter : std::u32string_view(U"aéΔ…₀→−"))
            wanted.set(letter / block_size);
    }

    Blocks wanted;
    Blocks built;
    std::vector<ImWchar> ranges; ///< of `built`
} repertoire;

} // namespace

void note_letters(std::string_view text) {
    while (!text.empty())
        if ((text.front() & 0x80) == 0)
            text.remove_prefix(1);
        else if (const std::size_t block = take_character(text).value_or(0) / block_size;
                 block < Blocks().size())
            repertoire.wanted.set(block);
}

bool has_new_letters() {
    return repertoire.wanted != repertoire.built;
}

ImFont* add_font(std::string_view name, float size) {
    if (has_new_letters()) {
        repertoire.built = repertoire.wanted;
        repertoire.ranges.clear();
        for (char32_t first = 0; first < Blocks().size() * block_size; first += block_size)
            if (repertoire.built[first / block_size])
                repertoire.ranges.insert(repertoire.ranges.end(),
                                         {static_cast<ImWchar>(std::max(first, U' ')),
                                          static_cast<ImWchar>(first + block_size - 1)});
        repertoire.ranges.insert(repertoire.ranges.end(), {0xfffd, 0xfffd, 0});
    }
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.OversampleH =
        size < 30 ? 2 : 1; // Large letters gain nothing, and would outgrow a phone's textures.
    config.RasterizerMultiply = 1.15F;
    ImFont* font = nullptr;
    for (const std::string_view source : Names{name, "fonts/text", "fonts/mono"}) {
        config.MergeMode = font != nullptr;
        const std::string_view file = embedded_file(source);
        if (source != name || font == nullptr)
            font = ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(file.data()),
                                                              static_cast<int>(file.size()), size, &config,
                                                              repertoire.ranges.data());
    }
    return font;
}

void build_fonts() {
    ImGui::GetIO().Fonts->Build();
    for (ImFont* font : ImGui::GetIO().Fonts->Fonts)
        font->AddRemapChar(inert_hash, '#');
}

std::string as_title(std::string_view text) {
    note_letters(text);
    return join(decode_utf8(text), "", [](char32_t c) {
        return encode_utf8(c == '#' ? inert_hash : c == 0 ? U'\ufffd' : c);
    });
}

} // namespace rasterscope
