#include "io/fonts/font_reader.hpp"

#include "input/limits.hpp"
#include "input/names.hpp"
#include "input/unicode.hpp"
#include "io/fonts/font_codes.hpp"

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_BDF_H
#include FT_BITMAP_H

#include <map>
#include <mutex>

namespace rasterscope {
namespace {

constexpr Coord usual_outline_size = 24;

std::string reason_for(FT_Error error) {
    switch (FT_ERROR_BASE(error)) {
    case FT_Err_Unknown_File_Format:
        return "this is not a BDF, PCF, TrueType or OpenType font, or it is damaged";
    case FT_Err_Bbx_Too_Big:
    case FT_Err_Array_Too_Large:
    case FT_Err_Out_Of_Memory:
        return "this font claims glyphs or tables that are too large";
    default:
        return fmt::format("this font is damaged or cut short (FreeType error {})", FT_ERROR_BASE(error));
    }
}

/// A font in memory, opened by FreeType.
struct Face {
    explicit Face(std::string contents) : bytes(std::move(contents)) {
        FT_Library started = nullptr;
        FT_Init_FreeType(&started);
        library.reset(started);
        if (bytes.empty())
            fail("the file is empty");
        if (const FT_Error error = FT_New_Memory_Face(started, reinterpret_cast<const FT_Byte*>(bytes.data()),
                                                      static_cast<FT_Long>(bytes.size()), 0, &face))
            fail("{}", reason_for(error));
        if (face->num_charmaps == 0)
            fail("this font does not say which character each glyph is");
        if (face->charmap == nullptr && FT_Select_Charmap(face, FT_ENCODING_MS_SYMBOL) != 0)
            FT_Set_Charmap(face, face->charmaps[0]);
        if (!FT_IS_SCALABLE(face) && (face->num_fixed_sizes == 0 || FT_Select_Size(face, 0) != 0))
            fail("this font has no size that can be used");
    }

    std::string bytes;
    std::unique_ptr<FT_LibraryRec_, decltype(&FT_Done_FreeType)> library{nullptr, FT_Done_FreeType};
    FT_Face face = nullptr; ///< the library owns it
};

/// As characters_of takes it. Empty if the font does not say.
std::string encoding_of(const Face& opened) {
    const char* registry = nullptr;
    const char* part = nullptr;
    std::string encoding;
    std::string name = opened.face->family_name != nullptr ? opened.face->family_name : "";
    if (FT_Get_BDF_Charset_ID(opened.face, &part, &registry) == 0 && registry != nullptr && part != nullptr)
        encoding = lower_case(fmt::format("{}-{}", registry, part));
    // The name in a BDF file has fourteen fields, and ends with the same two.
    if (const std::size_t at = opened.bytes.find("\nFONT -");
        opened.bytes.starts_with("STARTFONT") && at != std::string::npos) {
        const std::string line = opened.bytes.substr(at + 1, opened.bytes.find('\n', at + 1) - at);
        if (const Names fields = split_at(trimmed(line), '-'); fields.size() == 15) {
            name += fields[2];
            encoding = encoding.empty() ? lower_case(fmt::format("{}-{}", fields[13], fields[14])) : encoding;
        }
    }
    for (const auto& [tag, known] : {std::pair{FT_ENCODING_MS_SYMBOL, "microsoft-fontspecific"},
                                     {FT_ENCODING_APPLE_ROMAN, "apple-roman"},
                                     {FT_ENCODING_SJIS, "shift_jis"},
                                     {FT_ENCODING_PRC, "gbk"},
                                     {FT_ENCODING_BIG5, "big5"},
                                     {FT_ENCODING_WANSUNG, "euc-kr"}})
        encoding = opened.face->charmap->encoding == tag ? known : encoding;
    const bool is_greek = lower_case(name).find("symbol") != std::string::npos ||
                          opened.bytes.find("STARTCHAR alpha") != std::string::npos;
    return encoding.ends_with("-symbol") || (encoding.ends_with("-fontspecific") && is_greek) ? "symbol"
                                                                                              : encoding;
}

class FreeTypeFont : public FontFile {
public:
    explicit FreeTypeFont(std::unique_ptr<Face> opened)
        : FontFile(FT_IS_SCALABLE(opened->face) ? Kind::outlines : Kind::bitmaps,
                   FT_IS_SCALABLE(opened->face)
                       ? usual_outline_size
                       : std::max<Coord>(opened->face->available_sizes[0].height, 1)),
          opened_(std::move(opened)) {
        if (height > limits::font_size)
            fail("a font {} pixels high is past the limit of {}", height, with_commas(limits::font_size));
        if (opened_->face->charmap->encoding != FT_ENCODING_UNICODE)
            read_codes();
        // Glyphs are read when they are first used. Damage should show now, so the common ones are tried.
        for (char32_t character = ' '; character <= '~'; ++character)
            if (const FT_UInt index = glyph_for(character); index != 0 && !rasterized(index, height))
                fail("this font is damaged: its glyph for {} cannot be read, or is too large",
                     in_quotes(std::string(1, static_cast<char>(character))));
    }

    std::shared_ptr<const BitmapGlyph> bitmap(char32_t character, Coord size) const override {
        const std::scoped_lock lock(mutex_);
        const FT_UInt index = glyph_for(character);
        return index != 0 ? rasterized(index, kind == Kind::outlines ? size : height) : nullptr;
    }

private:
    void read_codes() {
        FT_Face face = opened_->face;
        std::vector<unsigned> codes;
        std::vector<FT_UInt> indices;
        FT_UInt index = 0;
        for (FT_ULong code = FT_Get_First_Char(face, &index); index != 0 && code <= 0x10ffff;
             code = FT_Get_Next_Char(face, code, &index)) {
            // Windows keeps a symbol font's codes from F000 on.
            codes.push_back(
                static_cast<unsigned>(face->charmap->encoding == FT_ENCODING_MS_SYMBOL ? code & 0xff : code));
            indices.push_back(index);
        }
        const std::string encoding = encoding_of(*opened_);
        const bool is_unicode = encoding.starts_with("iso10646");
        const std::optional<std::u32string> characters =
            encoding.empty() || is_unicode ? std::nullopt : characters_of(codes, encoding);
        glyphs_.emplace();
        for (std::size_t i = 0; i < codes.size(); ++i)
            glyphs_->emplace(characters ? (*characters)[i] : codes[i], indices[i]);
        const bool is_ascii = encoding.empty() && (codes.empty() || codes.back() < 0x80);
        if (!characters && !is_unicode && !is_ascii)
            warning = fmt::format(
                "{}, so each character is drawn by its Unicode number, and may be the wrong one",
                encoding.empty() ? "this font names no encoding"
                                 : "this font's encoding, " + in_quotes(encoding) + ", is not known");
    }

    /// 0 if there is none.
    FT_UInt glyph_for(char32_t character) const {
        if (!glyphs_)
            return FT_Get_Char_Index(opened_->face, character);
        const auto found = glyphs_->find(character);
        return found != glyphs_->end() && character != 0 ? found->second : 0;
    }

    std::shared_ptr<const BitmapGlyph> rasterized(FT_UInt index, Coord size) const {
        constexpr Coord most_cached_dots = 64 << 20;
        if (const auto found = cache_.find({size, index}); found != cache_.end())
            return found->second;
        if ((cached_dots_ += size * size) > most_cached_dots) {
            cache_.clear();
            cached_dots_ = 0;
        }
        return cache_[{size, index}] = read_glyph(index, size);
    }

    std::shared_ptr<const BitmapGlyph> read_glyph(FT_UInt index, Coord size) const {
        FT_Face face = opened_->face;
        if (kind == Kind::outlines)
            FT_Set_Pixel_Sizes(face, 0, static_cast<FT_UInt>(size));
        if (FT_Load_Glyph(face, index,
                          FT_LOAD_TARGET_MONO | (kind == Kind::outlines ? FT_LOAD_NO_BITMAP : 0)) != 0 ||
            std::max(face->glyph->bitmap.width, face->glyph->bitmap.rows) > limits::buffer_side ||
            FT_Render_Glyph(face->glyph, FT_RENDER_MODE_MONO) != 0)
            return nullptr;

        // One byte a pixel, whatever the font's own depth. The upper half of its levels are dots.
        FT_Bitmap bytes;
        FT_Bitmap_Init(&bytes);
        const bool converted =
            FT_Bitmap_Convert(opened_->library.get(), &face->glyph->bitmap, &bytes, 1) == 0;
        std::vector<std::string> rows(converted && bytes.width > 0 ? bytes.rows : 0,
                                      std::string(bytes.width, '.'));
        for (std::size_t row = 0; row < rows.size(); ++row)
            for (std::size_t column = 0; column < bytes.width; ++column)
                if (2 * bytes.buffer[row * bytes.pitch + column] >= bytes.num_grays)
                    rows[row][column] = '#';
        FT_Bitmap_Done(opened_->library.get(), &bytes);

        // FreeType counts advances in 64ths of a pixel.
        const Point corner{face->glyph->bitmap_left, face->glyph->bitmap_top - std::ssize(rows)};
        return std::make_shared<BitmapGlyph>(
            BitmapGlyph{rows.empty() ? DotMatrix() : DotMatrix(std::move(rows)), corner,
                        round_half_up(face->glyph->advance.x, 64)});
    }

    std::unique_ptr<Face> opened_;
    std::optional<std::map<char32_t, FT_UInt>> glyphs_; ///< unless the font has a Unicode table
    mutable std::map<std::pair<Coord, FT_UInt>, std::shared_ptr<const BitmapGlyph>> cache_;
    mutable Coord cached_dots_ = 0;
    mutable std::mutex mutex_; ///< several pictures may be drawn at once
};

/// BDF is text. FreeType takes it only with nothing before STARTFONT, and with a last line end.
std::string as_freetype_takes_it(std::string bytes) {
    if (starts_with_byte_order_mark(bytes))
        bytes = decode_text_file(std::move(bytes));
    const auto next_word = [&](std::size_t from) {
        return std::min(bytes.find_first_not_of(" \t\r\n", from), bytes.size());
    };
    std::size_t start = next_word(0);
    while (bytes.compare(start, 7, "COMMENT") == 0 || bytes[start] == '#')
        start = next_word(bytes.find_first_of("\r\n", start));
    return bytes.compare(start, 9, "STARTFONT") == 0 ? bytes.substr(start) + '\n' : bytes;
}

} // namespace

std::shared_ptr<const FontFile> load_font(const Path& path) {
    std::string bytes = read_file(path);
    return at_place(path.string(), [&]() -> std::shared_ptr<const FontFile> {
        if (extension_of(path) == ".jhf")
            return parse_hershey(std::move(bytes));
        return std::make_shared<FreeTypeFont>(std::make_unique<Face>(as_freetype_takes_it(std::move(bytes))));
    });
}

} // namespace rasterscope
