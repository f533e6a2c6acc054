/** A program that loads the named classes in order, and prints each one's implementation version. */
export const PRINT_PACKAGE_VERSIONS = {
  'PackageVersions.java': `public class PackageVersions {
    public static void main(String[] names) throws Exception {
      for (String name : names) System.out.print(Class.forName(name).getPackage().getImplementationVersion() + " ");
    }
  }`,
};
