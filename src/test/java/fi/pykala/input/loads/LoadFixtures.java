package fi.pykala.input.loads;

import fi.pykala.Fixtures;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.result.RunResult;
import java.util.List;

/**
 * One reaction as each program writes it. The model's Z points down, and the structure pulls its
 * support upward by 40 kN, pushes it 5 kN along X and 3 kN along Y, and turns it by 2, 1 and 0.5
 * kNm.
 */
public final class LoadFixtures {
  public static final String RFEM =
      """
      Node No.;;Support Forces [kN];;;Support Moments [kNm];;;
      ;;P_x;P_y;P_z;M_x;M_y;M_z;Node Comment
      4;;5.00;3.00;-40.00;2.00;1.00;0.50;base
      9;;1.00;1.00;99.00;0.00;0.00;0.00;
      ;;;;;;;;
      ;Total max/min values with corresponding values;;;;;;;
      4;P_x;900.00;3.00;-40.00;2.00;1.00;0.50;base
      """;
  public static final String ETABS =
      """
      TABLE:  Joint Reactions
      Story,Label,Unique Name,Output Case,Case Type,Step Type,Step Number,FX,FY,FZ,MX,MY,MZ
      ,,,,,,,kN,kN,kN,kN-m,kN-m,kN-m
      Base,1,4,Dead,LinStatic,,,0,0,900,0,0,0
      Base,1,4,CO1,Combination,,,-5,-3,40,-2,-1,-0.5
      Base,4,9,CO1,Combination,,,0,0,900,0,0,0
      """;
  public static final String FEM_DESIGN =
      """
      Point support group, Reactions, Ultimate - Load case: Dead
      ID|x|y|z|Node|Fx'|Fy'|Fz'|Mx'|My'|Mz'|Fr|Mr|Case
      [-]|[m]|[m]|[m]|[-]|[kN]|[kN]|[kN]|[kNm]|[kNm]|[kNm]|[kN]|[kNm]|[-]
      S.1|0.000|0.000|0.000|4|0.000|0.000|-900.000|0.000|0.000|0.000|900.000|0.000|Dead

      Point support group, Reactions, Ultimate - Load comb.: CO1
      ID|x|y|z|Node|Fx'|Fy'|Fz'|Mx'|My'|Mz'|Fr|Mr|Comb.
      [-]|[m]|[m]|[m]|[-]|[kN]|[kN]|[kN]|[kNm]|[kNm]|[kNm]|[kN]|[kNm]|[-]
      S.1|0.000|0.000|0.000|4|5.000|3.000|-40.000|2.000|1.000|0.500|40.423|2.291|CO1
      """
          .replace('|', '\t');
  public static final String ROBOT =
      """
      Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)
      4/ 1;0,00;0,00;900,00;0,00;0,00;0,00
      4/ 3 (C);-5,00;-3,00;40,00;-2,00;-1,00;-0,50
      Case 3 (C);ULS
      Sum of val.;-5,00;-3,00;40,00;-2,00;-1,00;-0,50
      """;
  public static final String SAP2000 =
      """
      TABLE:  Joint Reactions
      Joint,OutputCase,CaseType,StepType,F1,F2,F3,M1,M2,M3
      Text,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m
      4,DEAD,LinStatic,,0,0,900,0,0,0
      4,CO1,Combination,,-5,-3,40,-2,-1,-0.5
      """;
  public static final String OLD_ETABS =
      """
      Story;Joint Label;Unique Name;Load Case/Combo;FX;FY;FZ;MX;MY;MZ
      ;;;;N;N;N;N-mm;N-mm;N-mm
      Base;1;4;CO1;-5000;-3000;40000;-2000000;-1000000;-500000
      """;
  public static final String OWN = "detail,load,N,V_L,V_B,M_L,M_B,T\nP1,CO1,40,5,-3,-1,2,-0.5\n";
  public static final List<String> ALL =
      List.of(RFEM, ETABS, SAP2000, OLD_ETABS, FEM_DESIGN, ROBOT, OWN);

  private LoadFixtures() {}

  /** An oblong plate at node 4. */
  public static String supported(String normal, String along) {
    return Fixtures.caseOf(
        "id: P1, "
            + Fixtures.PLATE
            + ", support: {nodes: [4], normal: "
            + normal
            + ", along_L: "
            + along
            + "}");
  }

  static String notices(RunResult run) {
    return Text.join("\n", run.notices()).in(Lang.EN);
  }
}
