#pragma once

#include "ui/characters/specimen.hpp"
#include "ui/shell/dialogs.hpp"

namespace rasterscope {

/// What the three cards of the Characters view all show.
struct SampleSettings {
    char32_t character = 'A';
    std::string sample = "Raster 123";
    int size = 14;
    bool own_sizes = true; ///< each font is at the size that needs no scaling
    bool sheet = false;    ///< the whole font, in place of one character
};

/// One character generator: its glyph to edit, what that costs, and its pixels to step through.
class GlyphCard {
public:
    explicit GlyphCard(std::string_view id) : text_{Text{}, &algorithm_named(id)} {}

    void draw(Workspace& workspace, Dialogs& dialogs, const SampleSettings& lettering, const Area& area);
    /// Takes the font, the slant and the width of a text shape, if it uses this generator.
    bool adopt(const Shape& shape);

private:
    Text& text() { return std::get<Text>(text_.geometry); }
    Shape saying(std::string characters) const;

    void draw_title(Workspace& workspace, const SampleSettings& lettering);
    void draw_settings(Workspace& workspace, Dialogs& dialogs);
    void draw_editor(Workspace& workspace, char32_t character, Area area);
    void draw_stepper(const Look& look, Area area);

    Shape text_;
    std::optional<std::size_t> steps_;
    char32_t stepped_ = 0;
    Specimen single_;
    Specimen sample_;
};

} // namespace rasterscope
