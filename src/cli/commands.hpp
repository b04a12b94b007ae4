#pragma once

#include "cli/arguments.hpp"
#include "ui/shell/application.hpp"

#include "io/trace_report.hpp"
#include <ostream>

namespace rasterscope {

// Each command checks all its input before it writes anything, and throws an Error for what is wrong.

void trace_command(const Arguments& arguments, std::ostream& out, std::ostream& errors);
void render_command(const Arguments& arguments, std::ostream& errors);
void worksheet_command(const Arguments& arguments, std::ostream& out);
void list_command(const Arguments& arguments, std::ostream& out);
void window_command(const Arguments& arguments, std::ostream& errors);
void screenshot_command(const Arguments& arguments, std::ostream& errors);

// These return their exit status.

int check_command(const Arguments& arguments, std::ostream& out, std::ostream& errors);
int lab_command(const Arguments& arguments, std::ostream& out, std::ostream& errors);

std::optional<std::size_t> read_step(const Arguments& arguments);
/// --step, --size and --theme.
Launch read_window_flags(const Arguments& arguments);
void save_screenshot(Launch launch, const Path& output);

/// --format, which is the first of `formats` unless it is given.
TableFormat read_format(const Arguments& arguments, const std::vector<TableFormat>& formats);
/// For a command whose --format is table or json.
bool wants_json(const Arguments& arguments);

/// The whole program. Returns its exit status.
int run_command_line(std::vector<std::string> words, std::ostream& out, std::ostream& errors);

} // namespace rasterscope
