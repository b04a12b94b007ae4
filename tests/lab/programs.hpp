#pragma once

#include "lab/lab_report.hpp"
#include "lab/process/child.hpp"
#include "lab/replay.hpp"
#include "lab/run/running_program.hpp"
#include "support/testing.hpp"

#include <fcntl.h>

#include <sstream>

namespace rasterscope {

inline std::string program(std::string_view name) {
    return fmt::format(PROJECT_PATH "/tests/lab/programs/{}", name);
}

/// Builds and runs a program of one file, with `input` as all of its standard input.
inline LabRun run_source(const std::string& name, const std::string& source, const std::string& input = "",
                         double seconds = 120) {
    const Scratch scratch;
    const Descriptor file(::open(scratch.write("input", input).c_str(), O_RDONLY | O_CLOEXEC));
    std::ostringstream printed;
    return run_lab_program({{scratch.write(name, source)}, seconds, nullptr, file.number()}, printed);
}

/// Runs statements as the body of a Turbo C program. They start on line 8.
inline LabRun run_body(const std::string& body, const std::string& input = "", double seconds = 120) {
    return run_source(
        "body.c",
        "#include <graphics.h>\n#include <conio.h>\n#include <time.h>\n#include <alloc.h>\n"
        "#include <bios.h>\nvoid main() { int gd = DETECT, gm, i;\ninitgraph(&gd, &gm, \"\");\n" +
            body + "\n}\n",
        input, seconds);
}

inline FrameBuffer still_of(const LabRun& run) {
    return picture_at(run.recording, run.still);
}

} // namespace rasterscope
