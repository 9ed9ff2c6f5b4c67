/* Build tool: embed OUTPUT.c FOLDER FILE... writes the files as the table embedded_templates, each under
 * its path below the folder's last component. */
#include <stdio.h>
#include <string.h>

static int write_bytes(FILE *output, const char *path, int index) {
    FILE *input = fopen(path, "rb");
    if (!input) {
        perror(path);
        return 1;
    }
    fprintf(output, "static const unsigned char file_%d[] = {", index);
    for (int byte = 0, count = 0; (byte = fgetc(input)) != EOF; count++)
        fprintf(output, "%s%d,", count % 24 ? "" : "\n", byte);
    fputs("0};\n", output);
    int failed = ferror(input);
    fclose(input);
    return failed;
}

static const char *name_below(const char *path, const char *folder) {
    const char *name = path;
    for (const char *at = strstr(path, folder); at; at = strstr(at + 1, folder))
        name = at + strlen(folder);
    return name;
}

int main(int count, char **arguments) {
    FILE *output = count > 3 ? fopen(arguments[1], "w") : NULL;
    if (!output) {
        fputs("usage: embed OUTPUT.c FOLDER/ FILE...\n", stderr);
        return 1;
    }
    int failed = 0;
    fputs("#include \"base/catalog.h\"\n", output);
    for (int index = 3; index < count; index++)
        failed |= write_bytes(output, arguments[index], index);
    fputs("const TemplateFile embedded_templates[] = {\n", output);
    for (int index = 3; index < count; index++)
        fprintf(output, "{\"%s\", (const char *)file_%d},\n", name_below(arguments[index], arguments[2]),
                index);
    fputs("{0, 0}};\n", output);
    return fclose(output) != 0 || failed;
}
