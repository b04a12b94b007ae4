#include "editor/editor.hpp"
#include "io/images/image_reader.hpp"
#include "io/scene_file.hpp"
#include "support/command_line.hpp"
#include "support/png_reader.hpp"
#include "support/testing.hpp"

#include <png.h>

#include <cstdio>

// This needs <cstdio> first.
#include <jpeglib.h>

namespace rasterscope {
namespace {

using namespace std::string_literals;

/// Pixel (x, y) of 9 x 5 has the level x + y in every channel but alpha, wrapped to the depth.
std::string png_of(int color_type, int bits, int interlace) {
    std::string bytes;
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
    png_infop info = png_create_info_struct(png);
    const auto add = [](png_structp from, png_bytep data, std::size_t size) {
        static_cast<std::string*>(png_get_io_ptr(from))->append(data, data + size);
    };
    png_set_write_fn(png, &bytes, add, [](png_structp /*from*/) {});
    png_set_IHDR(png, info, 9, 5, bits, color_type, interlace, PNG_COMPRESSION_TYPE_DEFAULT,
                 PNG_FILTER_TYPE_DEFAULT);
    const int levels = 1 << std::min(bits, 8);
    std::vector<png_color> palette(levels);
    for (int i = 0; i < levels; ++i)
        palette[i].red = palette[i].green = palette[i].blue = static_cast<png_byte>(255 * i / (levels - 1));
    if (color_type == PNG_COLOR_TYPE_PALETTE)
        png_set_PLTE(png, info, palette.data(), levels);
    png_write_info(png, info);
    png_set_packing(png);
    const int channels = png_get_channels(png, info);
    for (int pass = png_set_interlace_handling(png); pass > 0; --pass)
        for (int y = 0; y < 5; ++y) {
            std::vector<png_byte> row;
            for (int i = 0; i < 9 * channels; ++i)
                row.insert(row.end(), bits == 16 ? 2 : 1,
                           static_cast<png_byte>(channels % 2 == 0 && i % channels == channels - 1
                                                     ? 200
                                                     : (i / channels + y) % levels));
            png_write_row(png, row.data());
        }
    png_write_end(png, nullptr);
    png_destroy_write_struct(&png, &info);
    return bytes;
}

/// 32 x 16 and dark, but for a white block at the top left, with an Exif orientation.
std::string jpeg_of(int orientation, bool progressive = false) {
    jpeg_compress_struct jpeg{};
    jpeg_error_mgr errors{};
    jpeg.err = jpeg_std_error(&errors);
    jpeg_CreateCompress(&jpeg, JPEG_LIB_VERSION, sizeof jpeg);
    unsigned char* data = nullptr;
    unsigned long size = 0;
    jpeg_mem_dest(&jpeg, &data, &size);
    jpeg.image_width = 32;
    jpeg.image_height = 16;
    jpeg.input_components = 1;
    jpeg.in_color_space = JCS_GRAYSCALE;
    jpeg_set_defaults(&jpeg);
    if (progressive)
        jpeg_simple_progression(&jpeg);
    jpeg_start_compress(&jpeg, TRUE);
    const std::string exif = "Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0"s +
                             static_cast<char>(orientation) + "\0\0\0\0\0\0"s;
    jpeg_write_marker(&jpeg, JPEG_APP0 + 1, reinterpret_cast<const JOCTET*>(exif.data()),
                      static_cast<unsigned>(exif.size()));
    for (int y = 0; y < 16; ++y) {
        std::array<JSAMPLE, 32> row{};
        std::fill_n(row.begin(), y < 8 ? 8 : 0, 255);
        JSAMPROW start = row.data();
        jpeg_write_scanlines(&jpeg, &start, 1);
    }
    jpeg_finish_compress(&jpeg);
    std::string bytes(data, data + size);
    jpeg_destroy_compress(&jpeg);
    std::free(data);
    return bytes;
}

std::string reds_of(const std::string& bytes) {
    return join(decode_image(bytes).pixels, " ",
                [](const Raster::Pixel& pixel) { return std::to_string(pixel.color.red); });
}

} // namespace

TEST_CASE("a PNG of any colour type and depth is read whether interlaced or not") {
    const std::map<int, std::vector<int>> kinds{{PNG_COLOR_TYPE_GRAY, {1, 2, 4, 8, 16}},
                                                {PNG_COLOR_TYPE_PALETTE, {1, 2, 4, 8}},
                                                {PNG_COLOR_TYPE_RGB, {8, 16}},
                                                {PNG_COLOR_TYPE_GRAY_ALPHA, {8, 16}},
                                                {PNG_COLOR_TYPE_RGB_ALPHA, {8, 16}}};
    for (const auto& [type, depths] : kinds)
        for (const int bits : depths)
            for (const int interlace : {PNG_INTERLACE_NONE, PNG_INTERLACE_ADAM7}) {
                const Raster raster = decode_image(png_of(type, bits, interlace));
                const int levels = 1 << std::min(bits, 8);
                for (int i = 0; i < 45; ++i) {
                    const auto level =
                        static_cast<std::uint8_t>((i % 9 + i / 9) % levels * 255 / (levels - 1));
                    REQUIRE(raster.pixels.at(i).color == Color{level, level, level});
                    REQUIRE(raster.pixels.at(i).opacity == ((type & PNG_COLOR_MASK_ALPHA) != 0 ? 200 : 255));
                }
            }
}

TEST_CASE("a JPEG is turned upright") {
    // Where the stored top left corner is seen, for each of Exif's eight orientations.
    const std::array<Point, 8> corners{
        {{0, 0}, {31, 0}, {31, 15}, {0, 15}, {0, 0}, {15, 0}, {15, 31}, {0, 31}}};
    for (int orientation = 1; orientation <= 8; ++orientation) {
        const Raster raster = decode_image(jpeg_of(orientation, orientation % 2 == 0));
        CAPTURE(orientation);
        CHECK(raster.width == (orientation < 5 ? 32 : 16));
        CHECK(raster.pixels.at(corners[orientation - 1].y * raster.width + corners[orientation - 1].x)
                  .color.green > 240);
    }
}

TEST_CASE("PBM and PGM and PPM are read as digits and as bytes") {
    CHECK(reds_of("P1\r\n# a comment\r\n3 1\r\n101") == "0 255 0");
    CHECK(reds_of("\xef\xbb\xbfP2 1 1 255 7") == "7");
    CHECK(reds_of("P4 2 2\n\x80\x40") == "0 255 255 0");
    CHECK(reds_of("P2 3#\n1 15 0 5 15") == "0 85 255");
    CHECK(reds_of("P5 2 1 255\n\n ") == "10 32");
    CHECK(reds_of("P5 1 1 1000 \x01\xf4") == "128");
    CHECK(decode_image("P3 1 1 255 1 2 3").pixels[0].color == Color{1, 2, 3});
    CHECK(decode_image("P6 1 1 255\nabc").pixels[0].color == Color{97, 98, 99});
}

TEST_CASE("a damaged or oversized image is refused by its cause") {
    const std::string png = png_of(PNG_COLOR_TYPE_RGB, 8, 0);
    const std::string jpeg = jpeg_of(1);
    CHECK_REFUSED(decode_image(png.substr(0, png.size() - 20)), "ends too soon");
    CHECK_REFUSED(decode_image(jpeg.substr(0, jpeg.size() - 8)), "Premature end");
    CHECK_REFUSED(decode_image("P5 9000 2 255\n"), "9000 x 2 is past the limit");
    CHECK_REFUSED(decode_image("P2 1 1 3 4"), "the sample 4");
    CHECK_REFUSED(decode_image("P2 -1 1 3 4"), "its width");
    CHECK_REFUSED(decode_image("GIF89a"), "not a PNG");
    Dice dice(54);
    int refused = 0;
    for (int i = 0; i < 1500; ++i) {
        std::string damaged = i % 2 == 0 ? png : jpeg;
        damaged[dice.between(0, std::ssize(damaged) - 1)] = static_cast<char>(dice.between(0, 255));
        refused += error_of([&] { decode_image(damaged); }) != "no error" ? 1 : 0;
    }
    CHECK(refused > 500);
}

TEST_CASE("a photograph is rendered as a true 2-bit PNG") {
    const Scratch scratch;
    REQUIRE(run({"render", scratch.write("photo.jpg", jpeg_of(6)), "--depth", "gray2", "--dither",
                 "floyd-steinberg", "-o", scratch.path("out.png")})
                .status == 0);
    const std::string out = read_file(scratch.path("out.png"));
    CHECK(out.substr(16, 10) == "\0\0\0\x10\0\0\0\x20\x02\0"s);
    CHECK(decode_png(out).color({12, 3}) == white);

    REQUIRE(run({"render", scratch.write("a.ppm", "P3 2 1 255 1 2 3 200 9 70"), "--depth", "indexed1", "-o",
                 scratch.path("out.png")})
                .status == 0);
    CHECK(read_file(scratch.path("out.png")).substr(24, 2) == "\x01\x03");
    CHECK(decode_png(read_file(scratch.path("out.png"))).color({1, 0}) == Color{200, 9, 70});
}

TEST_CASE("a scene keeps hold of its image wherever it is saved and even if it goes missing") {
    const Scratch scratch;
    std::filesystem::create_directory(scratch.path("scenes"));
    const std::string file = scratch.path("scenes/a.json");
    Editor editor;
    editor.open(scratch.write("é.pgm", "P2 2 1 255 0 255"));
    CHECK(editor.path.empty());
    editor.save(file);
    const std::string saved = read_file(file);
    CHECK(with_words(saved, R"("path": "../é.pgm")") == R"("path": "../é.pgm")");
    CHECK(load_scene(file).shapes.at(0).as<Image>()->file.contents->width == 2);

    CHECK_REFUSED(editor.open(scratch.write("bad.png", "\x89PNG")), "bad.png: this PNG is damaged");
    CHECK(editor.path == file);

    std::filesystem::remove(scratch.path("é.pgm"));
    editor.open(file);
    CHECK(with_words(editor.notice.text, "é.pgm: No such file") == "é.pgm: No such file");
    editor.save(file);
    CHECK(read_file(file) == saved);
    CHECK(run({"render", file, "-o", scratch.path("out.png")}).status == 2);
}

TEST_CASE("a JPEG is whole without its last marker and is refused when cut anywhere in its data") {
    for (const bool progressive : {false, true}) {
        const std::string jpeg = jpeg_of(1, progressive);
        for (const std::size_t lost : {1, 2}) {
            CHECK(reds_of(jpeg.substr(0, jpeg.size() - lost)) == reds_of(jpeg));
            CHECK(decode_image(jpeg.substr(0, jpeg.size() - lost)).warning.empty());
        }
        for (std::size_t size = 2; size < jpeg.size() - 2; ++size)
            REQUIRE(error_of([&] { decode_image(jpeg.substr(0, size)); }) != "no error");
    }
}

TEST_CASE("a JPEG with data to spare is drawn with a warning") {
    const Scratch scratch;
    std::string jpeg = jpeg_of(1);
    const std::string file = scratch.write("padded.jpg", jpeg.insert(jpeg.size() - 2, 40, 'x'));
    CHECK(reds_of(jpeg) == reds_of(jpeg_of(1)));
    for (const Outcome& outcome :
         {run({"render", file, "-o", scratch.path("out.png")}), run({"trace", "copy-image", file})}) {
        CHECK(outcome.status == 0);
        CHECK(with_words(outcome.errors, "padded.jpg: this JPEG may be damaged") ==
              "padded.jpg: this JPEG may be damaged");
    }
    Editor editor;
    editor.open(file);
    CHECK(with_words(editor.notice.text, "may be damaged") == "may be damaged");
}

TEST_CASE("a JPEG's orientation is found behind any other segment") {
    for (const std::string& segment : {"\xff\xfe\0\x04hi"s, "\xff\xe1\0\x0ahttp://x"s, "\xff\xed\0\x02"s})
        CHECK(decode_image(jpeg_of(6).insert(2, segment)).width == 16);
}

TEST_CASE("the length of a Netpbm file tells where its header ends") {
    for (const std::string samples : {"ab", "\n ", "#\n"})
        for (const std::string end :
             {"\n", "\r\n", "#note\n", "#note\n\n", "#a\r\n#b\r\n", " #note\n", "\n#note\n"}) {
            CAPTURE(samples, end);
            // Where a plain header is followed by spaces alone, the format's own rule holds.
            if (trimmed(samples).empty() && end.size() > 2 && end[0] != '#')
                continue;
            CHECK(reds_of(fmt::format("P5 2 1 255{}{}", end, samples)) ==
                  fmt::format("{:d} {:d}", samples[0], samples[1]));
        }
    CHECK(reds_of("P5 2 1 255\n\na\n") == "10 97");
    CHECK(reds_of("P4 2 1#note\n\n\x80") == "0 255");
    CHECK(with_words(decode_image("P5 1 1 255#\n\nabc").warning, "may be shifted") == "may be shifted");
    CHECK(with_words(decode_image("P2 1 1 9 1 P2 1 1 9 2").warning, "only the first") == "only the first");
}

TEST_CASE("a picture whose name is not UTF-8 is still found after saving") {
    const Scratch scratch;
    Editor editor;
    editor.open(scratch.write("caf\xe9 5%.pgm", "P2 1 1 255 7"));
    editor.save(scratch.path("a.json"));
    CHECK(with_words(read_file(scratch.path("a.json")), "bytes:caf%E9 5%25.pgm") == "bytes:caf%E9 5%25.pgm");
    CHECK(load_scene(scratch.path("a.json")).shapes.at(0).as<Image>()->file.contents != nullptr);
}

} // namespace rasterscope
