#include "check/class_marks.hpp"

#include "check/check.hpp"
#include "check/finding_report.hpp"
#include "input/limits.hpp"
#include "input/unicode.hpp"
#include "io/reports/escapes.hpp"
#include "io/reports/json_text.hpp"
#include "problem/spelling.hpp"

namespace rasterscope {
namespace {

/// As UTF-8 on one line, whatever bytes it had.
std::string printable(std::string_view text) {
    return join(decode_utf8(text), "",
                [](char32_t c) { return encode_utf8(c < ' ' || (c >= 0x7f && c < 0xa0) ? U'\ufffd' : c); });
}

std::vector<Path> files_in(const Path& folder, std::vector<std::string>& passed_over) {
    std::vector<Path> files;
    for (std::vector<Path> folders{folder}; !folders.empty();) {
        const Path here = std::move(folders.back());
        folders.pop_back();
        std::error_code error;
        for (std::filesystem::directory_iterator entry(here, error), end; !error && entry != end;
             entry.increment(error)) {
            std::error_code ignored;
            if (entry->path().filename().string().starts_with('.'))
                passed_over.push_back(printable(entry->path().lexically_relative(folder).string()));
            else
                (entry->is_directory(ignored) && !entry->is_symlink(ignored) ? folders : files)
                    .push_back(entry->path());
            if (files.size() + folders.size() > limits::marked_files)
                fail("{} has more than the limit of {} files", folder.string(),
                     with_commas(limits::marked_files));
        }
        if (error && here == folder)
            fail("cannot list {}: {}", folder.string(), error.message());
        if (error)
            files.push_back(here);
    }
    std::sort(files.begin(), files.end());
    std::sort(passed_over.begin(), passed_over.end());
    return files;
}

std::string_view verdict_of(const MarkedFile& file) {
    return !file.finding                 ? "unreadable"
           : file.finding->is_unfinished ? "unfinished"
                                         : name_of(file.finding->verdict);
}

/// All but the verdict, which has a column of its own.
std::string remarks_on(const MarkedFile& file, const Variant& asked, bool reveals) {
    if (!file.finding)
        return printable(file.refusal);
    std::vector<std::string> sentences =
        sentences_of(reveals ? *file.finding : without_next_row(*file.finding), asked);
    if (file.finding->verdict != Finding::Verdict::other_convention)
        sentences.front() = fmt::format("Compared {}.", file.finding->compared);
    return printable(join(sentences, " "));
}

std::string csv_row(const MarkedFile& file, const Variant& asked, bool reveals) {
    const Finding finding = file.finding.value_or(Finding());
    const Mismatch mismatch = finding.mismatch.value_or(Mismatch());
    const auto count = [&](std::size_t number) { return file.finding ? std::to_string(number) : ""; };
    // A spreadsheet would make a date of 11/3 and a number of 0101, so the values are only in the remarks.
    return fmt::format("{},{},{},{},{},{},{},{}\n", csv_text(file.name), verdict_of(file),
                       count(finding.checked), count(finding.unchecked.size()),
                       mismatch.line == 0 ? "" : std::to_string(mismatch.line), count(finding.carried.size()),
                       count(finding.also_wrong.size()), csv_text(remarks_on(file, asked, reveals)));
}

std::string json_row(const MarkedFile& file, const Question& question, bool reveals) {
    const Finding told = without_next_row(file.finding.value_or(Finding()));
    const std::string rest =
        file.finding ? join(finding_members(*file.finding, question, reveals ? nullptr : &told), ", ")
                     : R"("verdict": "unreadable", "message": )" + json_string(printable(file.refusal));
    return fmt::format(R"(    {{"file": {}, {}}})", json_string(file.name), rest);
}

} // namespace

std::string read_answer_file(const Path& path) {
    std::error_code error;
    // UTF-16 takes two bytes where UTF-8 takes one.
    if (const std::uintmax_t size = std::filesystem::file_size(path, error);
        !error && size > 2 * limits::answer_bytes)
        fail("{}: this is past the limit of {} MiB for an answer", path.string(), limits::answer_bytes >> 20);
    std::string bytes = read_file(path);
    return at_place(path.string(), [&] { return decode_text_file(std::move(bytes)); });
}

std::vector<MarkedFile> mark_folder(const Exercise& exercise, const Path& folder,
                                    std::vector<std::string>& passed_over) {
    std::vector<MarkedFile> marked;
    for (const Path& path : files_in(folder, passed_over)) {
        MarkedFile& file =
            marked.emplace_back(MarkedFile{printable(path.lexically_relative(folder).string())});
        try {
            // To read a pipe would wait for ever.
            if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored))
                fail("it is not a file that can be read");
            file.finding = check_answer(exercise, read_answer_file(path));
        } catch (const Error& error) {
            const std::string_view message = error.what();
            file.refusal =
                message.substr(message.starts_with(path.string() + ": ") ? path.string().size() + 2 : 0);
        }
    }
    if (marked.empty())
        fail("{} has no files to mark", folder.string());
    return marked;
}

void write_marks(std::ostream& out, const std::vector<MarkedFile>& files, const Exercise& exercise,
                 TableFormat format, bool reveals) {
    if (format == TableFormat::json) {
        out << fmt::format("{{\n  \"problem\": {},\n  \"answers\": [\n{}\n  ]\n}}\n",
                           json_string(spelling_of(exercise.question)),
                           join(files, ",\n", [&](const MarkedFile& file) {
                               return json_row(file, exercise.question, reveals);
                           }));
        return;
    }
    std::size_t width = 0;
    for (const MarkedFile& file : files)
        width = std::max(width, std::min<std::size_t>(character_count(file.name), 40));
    out << (format == TableFormat::csv
                ? "file,verdict,checked,unchecked,first_slip_line,carried_lines,other_wrong_lines,remarks\n"
                : "");
    for (const MarkedFile& file : files)
        out << (format == TableFormat::csv
                    ? csv_row(file, exercise.asked, reveals)
                    : fmt::format("{}{}  {:16}  {}\n", file.name,
                                  std::string(width - std::min(width, character_count(file.name)), ' '),
                                  verdict_of(file), remarks_on(file, exercise.asked, reveals)));
}

} // namespace rasterscope
