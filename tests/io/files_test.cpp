#include "io/image_file.hpp"
#include "support/png_reader.hpp"
#include "support/process.hpp"
#include "support/testing.hpp"

#include <sys/stat.h>
#include <unistd.h>

namespace rasterscope {

namespace fs = std::filesystem;

TEST_CASE("saving goes through a link and keeps the permissions") {
    const Scratch scratch;
    const Path real = scratch.write("réel", "old");
    fs::permissions(real, fs::perms::owner_read | fs::perms::owner_write);
    fs::create_symlink("réel", scratch.path("link"));
    write_file(scratch.path("link"), "new");
    CHECK(read_file(real) == "new");
    CHECK(fs::is_symlink(scratch.path("link")));
    CHECK(fs::status(real).permissions() == (fs::perms::owner_read | fs::perms::owner_write));
    CHECK(std::distance(fs::directory_iterator(scratch.path()), {}) == 2);
}

TEST_CASE("a file that cannot be used is named with the cause") {
    const Scratch scratch;
    CHECK_REFUSED(read_file(scratch.path("none")), "none: No such file");
    CHECK_REFUSED(read_file(scratch.path()), "Is a directory");
    CHECK_REFUSED(write_file(scratch.path("no/folder"), ""), "no/folder: No such file");
    fs::resize_file(scratch.write("huge", ""), (std::size_t{256} << 20) + 1);
    CHECK_REFUSED(read_file(scratch.path("huge")), "256 MiB");
}

TEST_CASE("a PNG is upright and exact at the smallest bit depth") {
    Dice dice(15);
    for (const Depth& depth : all_depths()) {
        CAPTURE(depth.name());
        FrameBuffer buffer(rect_between({-3, 2}, {9, 6}), depth);
        for_each_pixel(buffer.bounds(), [&](Point p) { buffer.write(p, depth.encode(dice.color())); });
        const std::string bytes = encode_png(Upright(buffer, YAxis::up, 2));
        const int bit_depth = static_cast<unsigned char>(bytes.at(24));
        CHECK(bit_depth == (depth.planes <= 2 ? depth.planes : depth.planes <= 4 ? 4 : 8));
        const FrameBuffer read = decode_png(bytes);
        REQUIRE(read.bounds() == rect_between({}, {25, 9}));
        for_each_pixel(read.bounds(), [&](Point p) {
            REQUIRE(read.color(p) == buffer.color({p.x / 2 - 3, 6 - p.y / 2}));
        });
    }
}

TEST_CASE("the Netpbm formats are written byte for byte") {
    using namespace std::string_literals;
    FrameBuffer buffer(rect_between({}, {1, 1}), mono);
    buffer.write({0, 0}, 1);
    CHECK(encode_image(Upright(buffer, YAxis::up), ImageFormat::pbm) == "P4\n2 2\n\xc0\x40");
    CHECK(encode_image(Upright(buffer, YAxis::down), ImageFormat::pgm) == "P5\n2 2\n255\n\xff\0\0\0"s);
    const FrameBuffer color(rect_between({}, {}), rgb24, 0x010203);
    CHECK(encode_image(Upright(color, YAxis::up), ImageFormat::ppm) == "P6\n1 1\n255\n\1\2\3");
    CHECK_REFUSED(encode_image(Upright(color, YAxis::up), ImageFormat::pgm), "cannot hold rgb24");
}

TEST_CASE("a save that fails or is cut off part of the way leaves the old file whole") {
    const Scratch scratch;
    const std::string old = scratch.write("old.ppm", "as it was");
    // At the limit on file size the write fails if the signal is ignored, and otherwise the process is
    // killed.
    for (const std::string signal : {"trap '' XFSZ", "ulimit -c 0"}) {
        CHECK(Process({"sh", "-c", signal + R"(; ulimit -f 8; exec "$0" render "$1" -o "$2")", PROGRAM_PATH,
                       std::string(PROJECT_PATH) + "/assets/welcome.json", old})
                  .wait() >= 2);
        CHECK(read_file(old) == "as it was");
    }
}

TEST_CASE("saving keeps a file's other names and its group") {
    const Scratch scratch;
    const std::string first = scratch.write("first", "a longer old text");
    fs::create_hard_link(first, scratch.path("second"));
    write_file(first, "new");
    CHECK(read_file(scratch.path("second")) == "new");
    CHECK(std::distance(fs::directory_iterator(scratch.path()), {}) == 2);

    // Only root may give a file to any group.
    std::vector<gid_t> groups(64, ::geteuid() == 0 ? 1234 : ::getegid());
    groups.resize(std::max(::getgroups(64, groups.data()), 0) + 1);
    const std::string shared = scratch.write("shared", "old");
    for (const gid_t group : groups) {
        REQUIRE(::chown(shared.c_str(), ::geteuid(), group) == 0);
        write_file(shared, "new");
        struct stat now {};
        ::stat(shared.c_str(), &now);
        CHECK(now.st_gid == group);
    }
}

} // namespace rasterscope
