#pragma once

#include "ui/characters/glyph_card.hpp"

namespace rasterscope {

/// One character by the three methods, side by side.
class CharactersView {
public:
    void draw(Workspace& workspace, Dialogs& dialogs, Area area);
    void type(char32_t character);
    /// Gives its font to the card that it is for.
    void use_font(const Editor& editor, const Shape& text);

private:
    /// A newly opened scene shows the first character of its selected text, in that text's font.
    void follow(const Editor& editor);
    void show_font_of(const Shape& text);
    void draw_picker(const Workspace& workspace, const Area& area);
    void draw_keys(const Workspace& workspace);

    SampleSettings lettering_;
    std::size_t page_ = 0; ///< in a compact window: a card, or after those the picker
    std::uint64_t scenes_started_ = 0;
    std::array<GlyphCard, 3> cards_{GlyphCard("stroke-glyph"), GlyphCard("starburst-glyph"),
                                    GlyphCard("bitmap-glyph")};
};

} // namespace rasterscope
