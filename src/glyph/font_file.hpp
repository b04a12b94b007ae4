#pragma once

#include "glyph/dot_matrix.hpp"
#include "glyph/strokes.hpp"

#include <memory>

namespace rasterscope {

/// A bitmap glyph with its place. Overhangs and tails reach past the pen and below the baseline.
struct BitmapGlyph {
    DotMatrix dots{};
    Point corner{}; ///< the bottom left dot, right and up from the pen
    Coord advance = 0;
};

struct StrokeGlyph {
    Strokes strokes{};
    Coord advance = 0;
};

/// A font that was read from a file. It has bitmaps or strokes, and gives null for a character that it lacks.
class FontFile {
public:
    enum class Kind : std::uint8_t { bitmaps, outlines, strokes };

    FontFile(Kind of, Coord size) : kind(of), height(size) {}
    FontFile(const FontFile&) = delete;
    FontFile& operator=(const FontFile&) = delete;
    virtual ~FontFile() = default;

    /// Outlines are rasterized at `size`. Bitmaps come at their own.
    virtual std::shared_ptr<const BitmapGlyph> bitmap(char32_t /*character*/, Coord /*size*/) const {
        return nullptr;
    }
    virtual const StrokeGlyph* strokes(char32_t /*character*/) const { return nullptr; }

    const Kind kind;
    const Coord height;  ///< the size at which it needs no scaling; for outlines, just a usual one
    std::string warning; ///< why its glyphs may not be those of the characters that are asked for
};

} // namespace rasterscope
