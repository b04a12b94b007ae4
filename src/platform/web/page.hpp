#pragma once

#include <cstddef>
#include <cstdlib>
#include <memory>
#include <string>

// What the program asks of the page. imports.js passes each call on to the scripts in page/.
extern "C" {

void page_make_context();
void page_set_title(const char* title);
void page_set_cursor(const char* name);
void page_narrate(const char* words, const char* alert);
void page_begin_entry(double x, double y, double width, double height, bool has_lines, const char* before);
void page_end_entry();
void page_copy(const char* text);
void page_ask_for_clipboard();

/// The caller frees it.
char* page_address();
void page_set_address(const char* fragment, double sheet, bool new_entry);

void page_ask_for_files(const char* extensions);
void page_download(const char* name, const char* bytes, std::size_t size);
void page_keep(const char* path);
void page_forget(const char* path);
/// Returns −1 if it is another's.
int page_lock(const char* path);
void page_unlock(int handle);

/// Calls `function(work)` on another stack, and returns when that ends or pauses.
void page_run(void* function, void* work, void* stack_top);
/// Returns after page_resume(work). A browser that cannot pause returns at once, with false if the user
/// cancels.
bool page_pause(void* work, double fraction);
void page_resume(void* work);

/// The program cannot go on.
void page_give_up(const char* reason);
}

namespace rasterscope {

/// Text that the page has put in the program's memory, which is then freed.
inline std::string taken(char* text) {
    const std::unique_ptr<char, decltype(&std::free)> owner(text, std::free);
    return text;
}

} // namespace rasterscope
