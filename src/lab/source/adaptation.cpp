#include "lab/source/adaptation.hpp"

#include "check/reading/tokens.hpp"
#include "input/names.hpp"
#include "input/unicode.hpp"
#include "lab/source/file_edits.hpp"

namespace rasterscope {
namespace {

/// A bare `return;` would leave chance to set the exit status.
void give_main_a_status(FileEdits& edits, std::size_t name) {
    const CTokens& tokens = edits.file.tokens;
    std::size_t i = name;
    while (i < tokens.size() && !tokens[i].is("{ ;"))
        ++i;
    std::vector<std::size_t> returns;
    for (int depth = 0; i < tokens.size() && (depth += tokens[i].is("{")   ? 1
                                                       : tokens[i].is("}") ? -1
                                                                           : 0) > 0;
         ++i) {
        if (tokens[i].is("]") && tokens[i + 1].is("( {"))
            return; // A lambda has returns of its own.
        if (tokens[i].is("return") && tokens[i + 1].is(";"))
            returns.push_back(i);
    }
    for (const std::size_t at : returns)
        edits.replace(tokens[at], "return 0");
}

/// Words that were free in Turbo C++, or in C.
constexpr std::string_view later_keywords =
    "bool true false and or not xor compl bitand bitor using namespace "
    "export explicit mutable typename typeid try catch throw";

void lead_includes_to_copies(FileEdits& edits) {
    for (const SourceFile::Include& include : edits.file.includes)
        edits.replace(include.token, include.own ? '"' + Adaptation::copy_name(*include.own) + '"'
                                                 : '<' + include.header + '>');
}

/// `void main`, and the words for DOS's kinds of pointer and of call.
void drop_old_words(FileEdits& edits) {
    const CTokens& tokens = edits.file.tokens;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const CToken& token = tokens[i];
        if (token.is("void") && tokens[i + 1].is("main"))
            edits.replace(token, "int ");
        if (token.is("main") && tokens[i + 1].is("("))
            give_main_a_status(edits, i);
        const bool follows_type = tokens[i - 1].is_word() && !tokens[i - 1].is("return else case");
        if (token.is("far near huge _far _near _huge cdecl _cdecl pascal") &&
            (tokens[i + 1].is_word() || (follows_type && tokens[i + 1].is("*"))))
            edits.replace(token, std::string(token.text.size(), ' '));
    }
}

void rename_own(FileEdits& edits, const NameSet& names) {
    const CTokens& tokens = edits.file.tokens;
    const Declarations& own = edits.program.declared;
    for (const std::vector<CToken>* list : {&tokens.code, &tokens.directives})
        for (std::size_t i = 0; i < list->size(); ++i) {
            const CToken& token = (*list)[i];
            if (!token.is_word() || !names.contains(token.text))
                continue;
            const auto near = [&](std::size_t k) { return token_at(*list, k); };
            const bool is_others_member = near(i - 1).is(". ->")
                                              ? !own.members.contains(token.text)
                                              : near(i - 1).is("::") && near(i - 2).is("std ios");
            // A variable called max does not stop the program from calling the function.
            const bool is_others_call = near(i + 1).is("(") && !own.functions.contains(token.text) &&
                                        !own.tags.contains(token.text) && !own.macros.contains(token.text) &&
                                        !own.members.contains(token.text);
            if (!is_others_member && !is_others_call)
                edits.insert_after(token, {own_name_mark});
        }
}

/// `sizeof(points) / 4` counts the pairs in an array of two-byte ints. Returns where it has been changed.
std::vector<std::size_t> halve_sizes(FileEdits& edits) {
    const CTokens& tokens = edits.file.tokens;
    std::vector<std::size_t> places;
    std::map<std::string_view, bool> is_of_ints;
    bool declares_ints = false;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const CToken& token = tokens[i];
        if (token.is_basic_type() || token.is(";"))
            declares_ints = token.is("int unsigned signed") && !tokens[i - 1].is("long short");
        if (tokens[i + 1].is("[") &&
            (tokens[i - 1].is_basic_type() || (declares_ints && tokens[i - 1].is(","))))
            is_of_ints[token.text] = declares_ints;
        if (!token.is("sizeof"))
            continue;
        const std::size_t slash = tokens.after(i + 1);
        const std::size_t next = tokens.after(slash + 1);
        const bool by_literal =
            tokens[slash + 1].is("2 4") || (tokens[slash + 1].is("(") && tokens[slash + 2].is("2") &&
                                            tokens[slash + 3].is("*") && tokens[slash + 4].is("2"));
        if (is_of_ints[tokens[tokens[i + 1].is("(") ? i + 2 : i + 1].text] && slash <= i + 4 &&
            tokens[slash].is("/") && by_literal && !(tokens[next].is("/") && tokens[next + 1].is("sizeof"))) {
            edits.replace(tokens[slash], "/2/");
            places.push_back(token.at);
        }
    }
    return places;
}

/// The slips "\Enter" and "C:\Users" were plain letters. A string that means a terminal's code or a
/// character's number is left as it is.
void drop_later_escapes(FileEdits& edits) {
    for (const std::vector<CToken>* list : {&edits.file.tokens.code, &edits.file.tokens.directives})
        for (const CToken& token : *list) {
            if (!token.text.starts_with('"'))
                continue;
            std::string text;
            for (std::string_view rest = token.text; !rest.empty();) {
                const std::string_view piece = rest.substr(0, rest.front() == '\\' ? 2 : 1);
                rest.remove_prefix(piece.size());
                const bool is_letter =
                    (is_among(piece, R"(\e|\E)") && !rest.empty() &&
                     std::isalpha(static_cast<unsigned char>(rest.front())) != 0) ||
                    (is_among(piece, R"(\u|\U)") && rest.find_first_not_of("0123456789abcdefABCDEF") < 4);
                text += piece.substr(is_letter ? 1 : 0);
            }
            if (text != token.text)
                edits.replace(token, text);
        }
}

/// Where the range of rand() matters, it is 15 bits. `rand() % n` is left as it is.
void shorten_rand(FileEdits& edits) {
    if (edits.program.declared.defines("rand") || edits.program.declared.defines("RAND_MAX"))
        return;
    const bool names_range = edits.program.uses("RAND_MAX");
    for (const std::vector<CToken>* list : {&edits.file.tokens.code, &edits.file.tokens.directives})
        for (std::size_t i = 0; i < list->size(); ++i) {
            const auto near = [&](std::size_t k) { return token_at(*list, k); };
            if (near(i).is("RAND_MAX"))
                edits.replace(near(i), "32767   ");
            if (!near(i).is("rand") || !near(i + 1).is("(") || near(i - 1).is(". ->") ||
                near(i + (near(i + 3).is(")") ? 4 : 3)).is("%"))
                continue;
            if (names_range || near(i + 3).is("/ * < >") || near(i - 1).is("* ( ,")) {
                edits.insert_before(near(i - 1).is("::") && near(i - 2).is("std") ? near(i - 2) : near(i),
                                    "(");
                edits.insert_after(near(i + 2), " >> 16)");
            }
        }
}

} // namespace

Clashes::Clashes(const ProgramSource& program, const TakenNames& taken, bool is_cpp) {
    const Declarations& own = program.declared;
    for (const std::string& name : program.words) {
        const bool is_keyword = is_cpp && is_among(name, later_keywords, ' ');
        if (name == "main" || (!taken.all.contains(name) && !is_keyword))
            continue;
        if (own.objects.contains(name) ||
            (own.functions.contains(name) && (!is_cpp || is_keyword || taken.macros.contains(name))) ||
            (own.tags.contains(name) && is_keyword))
            certain.insert(name);
        else if (own.defines(name))
            possible.insert(name);
    }
    for (const SourceFile& file : program.files)
        for (std::size_t i = 0; is_cpp && i < file.tokens.size(); ++i) {
            const CTokens& tokens = file.tokens;
            // `int and;` is wrong in any scope.
            const bool is_declared =
                tokens[i - 1].is_basic_type() ||
                (tokens[i - 1].is(",") && (tokens[i + 1].is("= [") || !tokens[i].is("bool true false")));
            const bool is_variable =
                tokens[i].is(later_keywords) && is_declared && tokens[i + 1].is(", ; = [");
            // `link first;` is wrong while a function hides the class.
            const bool is_bare_type = possible.contains(tokens[i].text) &&
                                      own.tags.contains(tokens[i].text) &&
                                      !tokens[i - 1].is("struct class union enum") &&
                                      (tokens[i + 1].is_word() || tokens[i + 1].is("* &"));
            if (is_variable || is_bare_type)
                certain.emplace(tokens[i].text);
        }
}

Adaptation::Adaptation(const ProgramSource& program, const Dialect& dialect, const NameSet& renamed,
                       bool is_cpp, bool takes_temporaries) {
    for (const SourceFile& file : program.files) {
        FileEdits edits(program, file);
        lead_includes_to_copies(edits);
        drop_old_words(edits);
        rename_own(edits, renamed);
        mark_pauses(edits);
        mark_endless_loops(edits);
        if (is_cpp)
            supply_what_was_implied(edits);
        if (is_cpp && dialect.has_old_cpp)
            lift_loop_variables(edits);
        if (is_cpp && dialect.has_old_cpp && takes_temporaries)
            bind_temporaries(edits);
        if (dialect.has_few_escapes)
            drop_later_escapes(edits);
        if (dialect.has_short_rand)
            shorten_rand(edits);
        if (const auto places = dialect.has_two_byte_int ? halve_sizes(edits) : std::vector<std::size_t>();
            !places.empty())
            notes.push_back(
                fmt::format("On line {} of {}, sizeof counts two bytes to an int, as {} did.",
                            split_lines(std::string_view(file.text).substr(0, places.front() + 1)).size(),
                            file.path.filename().string(), dialect.title));
        texts.push_back(edits.text());
    }
}

std::string Adaptation::copy_name(std::size_t file) {
    return fmt::format("file{}.h", file);
}

} // namespace rasterscope
