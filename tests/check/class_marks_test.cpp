#include "support/command_line.hpp"
#include "support/testing.hpp"

#include <nlohmann/json.hpp>
#include <sys/stat.h>

namespace rasterscope {

TEST_CASE("a folder is marked a line a file and the worst status is the whole's") {
    const Scratch scratch;
    std::filesystem::create_directories(scratch.path("class/group b"));
    const auto mark = [&](std::string_view flags) {
        return run_line(
            fmt::format("check dda-line 0,0 2,2 --answer {} {}", std::string(scratch.path("class")), flags));
    };
    CHECK(with_words(mark("").errors, "no files") == "no files");

    scratch.write("class/a.txt", "(0,0) (1,1) (2,2)\nIt took 45 minutes");
    scratch.write("class/.hidden", "\xff");
    CHECK(mark("").status == 0);
    CHECK(mark("").errors == "Not marked, being hidden: .hidden\n");
    CHECK(mark("--strict").status == 1);
    scratch.write("class/group b/b.txt", "(0,0)\n(1,2)\n(2,2)");
    scratch.write("class/c.txt", "(0,0) (1,1)");
    CHECK(mark("").status == 1);

    scratch.write("class/=1+1,\n\xe9.txt", "caf\xe9");
    REQUIRE(mkfifo(std::string(scratch.path("class/pipe")).c_str(), 0600) == 0);
    const Outcome table = mark("");
    CHECK(table.status == 2);
    CHECK(std::count(table.out.begin(), table.out.end(), '\n') == 5);
    const nlohmann::json files = nlohmann::json::parse(mark("--format json").out)["answers"];
    CHECK(join(files, " ", [](const nlohmann::json& file) { return file["verdict"].get<std::string>(); }) ==
          "unreadable right different different unreadable");
    CHECK(files[3]["file"] == "group b/b.txt");
    CHECK(files[3]["difference"]["line"] == 2);

    const std::string csv = mark("--format csv").out;
    const Names rows = split_at(csv, '\n');
    CHECK(rows[1].starts_with("\"'=1+1,\ufffd\ufffd.txt\",unreadable,,,,,,"));
    CHECK(rows[2].starts_with("a.txt,right,6,1,,0,0,"));
    CHECK(rows[3].starts_with("c.txt,unfinished,4,0,,"));
}

} // namespace rasterscope
